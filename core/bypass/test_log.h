#pragma once

#include "core/change/draft.h"
#include "core/study/operations.h"

namespace lopa {

/// If it is the kind of test that the PFD rests on, this moves the due date, closes any deferral, and adds
/// the result to the safeguard's test records. Throws Error.
Id logTest(Draft& draft, const LoggedTest& test, const QDateTime& now);

/// Says when a failed test or demand was put right. Throws Error.
void markRestored(Draft& draft, Id failure, QDate date, QDate today);

} // namespace lopa
