#pragma once

#include "core/change/history.h"

namespace lopa {

/// Writes the PDF whole or not at all. Throws Error, naming the file.
void writeReport(const QString& path, const StudyFile& file);

} // namespace lopa
