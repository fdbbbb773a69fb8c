#pragma once

#include "ui/page/page.h"

namespace lopa {

/// The SIL schedule, from which a required PFD is adopted.
QWidget* scheduleTab(Context& context);

} // namespace lopa
