#pragma once

#include "core/work/progress.h"
#include "db/import/rows/cell_values.h"

namespace lopa {

/// Reads the rows under the headings.
Lines readLines(const RowTable& table, const SheetReading& how, Progress& progress);

} // namespace lopa
