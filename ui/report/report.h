#pragma once

#include "core/risk/results.h"

namespace lopa {

/// Writes the PDF whole or not at all. Throws Error, naming the file.
void writeReport(const QString& path, const Study& study, const Results& results);

} // namespace lopa
