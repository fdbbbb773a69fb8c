#pragma once

#include "db/import/sheet_choice.h"

namespace lopa {

/// Says among the lines' guesses and leavings how the sheets were taken.
void describeSheets(const Workbook& workbook, ReadSheets& read);

/// Problems for an outcome that cannot be what the file means, however smoothly it was read.
QList<Problem> nonsenseIn(const Lines& read);

} // namespace lopa
