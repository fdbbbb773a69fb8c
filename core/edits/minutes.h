#pragma once

#include "core/change/draft.h"

namespace lopa {

/// Carries over from a what-if that is being dropped what the meeting wrote down in it: recommendations,
/// comments, parked questions, attendance and references. What they said of records that go with it is left
/// out.
void keepMinutes(Draft& draft, const Study& tried);

} // namespace lopa
