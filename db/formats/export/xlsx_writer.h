#pragma once

#include "core/change/history.h"
#include "core/work/progress.h"

namespace lopa {

/// The worksheet with live formulas and their values, and sheets of the safeguards, exclusions,
/// recommendations and findings. Throws Error.
QByteArray studyWorkbook(const StudyFile& file, Progress& progress);

} // namespace lopa
