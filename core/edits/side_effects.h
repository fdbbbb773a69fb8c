#pragma once

#include "core/change/draft.h"
#include "core/risk/results.h"

namespace lopa {

/// Adds to an edit what must follow from it: exclusions gain who and when, an outdated MDT goes, and a
/// reviewed or approved scenario that it touches returns to draft. Throws Error for a rejection with no
/// reason. `before` and `results` are from before the edit.
void addSideEffects(Draft& draft, const Study& before, const Results& results, const QString& author,
                    QDate today);

} // namespace lopa
