#pragma once

#include "core/work/progress.h"
#include "ui/paper/composition.h"

namespace lopa {

/// An Office Open XML document, in named styles so that it takes on the template that it is pasted into.
/// The file appears whole or not at all. Throws Error, naming the file.
void writeWordFile(const QString& path, const Composition& composition, Progress& progress);

} // namespace lopa
