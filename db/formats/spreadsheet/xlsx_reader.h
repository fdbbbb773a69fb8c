#pragma once

#include "core/work/progress.h"
#include "db/formats/spreadsheet/sheet.h"
#include "db/io/zip_archive.h"

namespace lopa {

/// Every worksheet, with formulas at their saved values. Throws Error.
std::vector<Sheet> readXlsx(const ZipReader& archive, Progress& progress);

} // namespace lopa
