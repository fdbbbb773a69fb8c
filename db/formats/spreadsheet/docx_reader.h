#pragma once

#include "core/work/progress.h"
#include "db/formats/spreadsheet/sheet.h"
#include "db/io/zip_archive.h"

namespace lopa {

/// The tables of a Word document, each as a sheet, with tracked changes taken as accepted. Throws Error.
std::vector<Sheet> readDocx(const ZipReader& archive, Progress& progress);

} // namespace lopa
