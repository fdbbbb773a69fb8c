#pragma once

#include "db/import/layouts/row_table.h"
#include <span>

namespace lopa {

// What forms and turned sheets share: their labels stand down the side.

/// How much the first column looks like the headings of a worksheet; 0 if it does not.
double sideLikeness(const Sheet& sheet);

/// Null if the row has none.
const Cell* labelOf(const Sheet& sheet, const SheetRow& row);

/// A label may have its value after a colon, as in "Scenario number: 1a".
std::pair<QString, QString> labelAndValue(const QString& text);

/// Whether it is that of the cause itself, and not of its frequency or its source.
bool labelsACause(const Meaning& label);

/// The rows of each scenario, where they stand one under another. A label of the top that comes again after a
/// cause starts the next.
std::vector<std::span<const SheetRow>> blocksOf(const Sheet& sheet);

} // namespace lopa
