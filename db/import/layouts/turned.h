#pragma once

#include "db/import/layouts/row_table.h"
#include <span>

namespace lopa {

/// The consequence and target on top, a column for each cause and a row for each factor. Nothing if the block
/// is not like that.
std::optional<RowTable> unturned(const RowTable& sheet, std::span<const SheetRow> block);

} // namespace lopa
