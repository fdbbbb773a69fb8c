#pragma once

#include "core/work/progress.h"
#include "db/formats/spreadsheet/sheet.h"

namespace lopa {

/// Every worksheet, with formulas at their saved values. Throws Error.
std::vector<Sheet> readXlsx(const QByteArray& bytes, Progress& progress);

} // namespace lopa
