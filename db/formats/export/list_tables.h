#pragma once

#include "db/formats/export/worksheet_table.h"

namespace lopa {

// The workbook's sheets beside the worksheet.

WorksheetTable safeguardTable(const Situation& situation);
WorksheetTable exclusionTable(const Study& study, const Results& results);
WorksheetTable recommendationTable(const Study& study, const Results& results);
WorksheetTable findingTable(const Situation& situation);

} // namespace lopa
