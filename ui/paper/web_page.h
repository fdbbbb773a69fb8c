#pragma once

#include "core/work/progress.h"
#include "ui/paper/composition.h"

namespace lopa {

/// The review copy: one file that loads nothing, whole or not at all. Throws Error, naming the file.
void writeWebPage(const QString& path, const Composition& composition, Progress& progress);

} // namespace lopa
