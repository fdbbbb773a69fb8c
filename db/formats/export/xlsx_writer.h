#pragma once

#include "core/change/history.h"
#include "core/work/progress.h"
#include "db/formats/export/worksheet_table.h"

namespace lopa {

/// The worksheet with live formulas and their values, and sheets of the safeguards, exclusions,
/// recommendations and findings. Throws Error.
QByteArray studyWorkbook(const StudyFile& file, Progress& progress);

/// One sheet, under the study's title and revision.
QByteArray tableWorkbook(const StudyFile& file, const QString& name, const WorksheetTable& table);

} // namespace lopa
