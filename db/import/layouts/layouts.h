#pragma once

#include "db/import/layouts/row_table.h"

namespace lopa {

/// How much a sheet looks like a worksheet in any layout; 0 if it does not.
double layoutLikeness(const Sheet& sheet);

/// The sheet as one table, or as one for each scenario that stands apart in it. They are not yet mapped, and
/// may point into the sheet.
std::vector<RowTable> tablesOf(const Sheet& sheet, int index, const MappingChoices& choices);

/// Makes each ditto mark a copy of the cell above it, as if the two were merged.
void resolveDittoMarks(Sheet& sheet);

} // namespace lopa
