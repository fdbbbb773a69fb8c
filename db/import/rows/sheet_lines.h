#pragma once

#include "core/work/progress.h"
#include "db/import/rows/cell_values.h"

namespace lopa {

/// Reads the rows under the headings.
Lines readLines(const Sheet& sheet, const Mapping& mapping, DecimalMark mark,
                std::optional<CreditStyle> credits, Progress& progress);

} // namespace lopa
