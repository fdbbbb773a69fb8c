#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Issues a revision, and opens those that were.
QWidget* revisionsTab(Context& context);

} // namespace lopa
