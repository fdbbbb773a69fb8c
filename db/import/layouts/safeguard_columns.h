#pragma once

#include "db/import/layouts/row_table.h"

namespace lopa {

/// Where a safeguard's tag is a heading, with its PFD or a tick in each cause's row, gives each a column for
/// its name and one for its figure. A table with no such heading comes back as it is.
RowTable spreadSafeguardColumns(const RowTable& table, const MappingChoices& choices);

} // namespace lopa
