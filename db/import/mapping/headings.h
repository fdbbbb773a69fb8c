#pragma once

#include "db/import/mapping/mapping.h"

namespace lopa {

/// Finds the rows of the headings, unless the first is stated, and gives each column its heading but no role.
Mapping headingsOf(const Sheet& sheet, std::optional<int> stated);

/// How much the best of a sheet's first rows looks like the headings of a worksheet; 0 if none does.
double worksheetLikeness(const Sheet& sheet);
/// The same for one row.
double headingLikeness(const SheetRow& row);

} // namespace lopa
