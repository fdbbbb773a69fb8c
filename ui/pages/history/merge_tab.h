#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Shows what merging another copy of the study would do, and does it.
QWidget* mergeTab(Context& context);

} // namespace lopa
