#pragma once

#include "core/change/draft.h"
#include "core/study/operations.h"

namespace lopa {

/// Moves the due date, closes any deferral, and adds the result to the safeguard's test records.
Id logTest(Draft& draft, const LoggedTest& test, const QDateTime& now);

} // namespace lopa
