#pragma once

#include "ui/page/page.h"

namespace lopa {

/// What is out now and what that exposes, what is overdue or about to be, and the timeline.
QWidget* overviewTab(Context& context);

} // namespace lopa
