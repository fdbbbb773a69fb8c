#pragma once

#include "db/import/layouts/row_table.h"
#include <span>

namespace lopa {

/// One scenario as CCPS's summary sheet has it: labels down the side, and words and figures beside them.
RowTable tableOfForm(const RowTable& sheet, std::span<const SheetRow> block);

} // namespace lopa
