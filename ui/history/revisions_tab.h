#pragma once

#include "ui/shell/page.h"

namespace lopa {

/// Issues a revision, and opens those that were.
QWidget* revisionsTab(Context& context);

} // namespace lopa
