#pragma once

#include "core/change/draft.h"
#include "core/risk/results.h"

namespace lopa {

/// The side effects of editing a safeguard or an initiator: an outdated MDT goes, and a stated PFD remembers
/// the interval that it is for. Throws Error for a last test that is still to come, or one that is cleared
/// while overdue.
void followEquipmentEdits(Draft& draft, const Study& before, const Results& results, QDate today);

} // namespace lopa
