#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Shows what merging another copy of the study would do, and does it.
QWidget* mergeTab(Context& context);
/// Chooses the other copy in such a tab. Throws Error if it cannot be read.
void previewMerge(QWidget& tab, const QString& other);

} // namespace lopa
