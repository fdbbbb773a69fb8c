#pragma once

#include "core/change/change.h"
#include "core/schema/walk.h"

namespace lopa {

/// Where to look to see what a change did: the cause or the scenario that it edited, else its first record.
/// Of several scenarios, `preferred` if it is one. It may be of a record that has gone.
Address placeOfChange(const Change& change, Id preferred);

} // namespace lopa
