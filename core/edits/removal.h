#pragma once

#include "core/change/draft.h"

namespace lopa {

/// Deletes records and mends every reference to them, never so that a scenario gains credit. Throws
/// Error for a receptor or level that a scenario is assessed by: without it the scenario might pass.
void removeRecords(Draft& draft, const QList<Address>& addresses);

} // namespace lopa
