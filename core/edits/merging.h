#pragma once

#include "core/change/draft.h"

namespace lopa {

/// Makes every use of a duplicate safeguard or initiator a use of the one that is kept, and deletes the
/// duplicate. No scenario gains credit by it: a worse value stays on the layers and causes that had it.
void mergeEquipment(Draft& draft, Table table, Id duplicate, Id kept);

} // namespace lopa
