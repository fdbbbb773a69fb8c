#pragma once

#include "db/import/assembly/assembly.h"

namespace lopa {

/// The file's own results that differ from ours by more than their printed precision. `checked` counts all
/// that were compared.
QList<Problem> checkResults(const Study& study, const Assembly& assembly, int& checked);

} // namespace lopa
