#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Every check, with its switch.
QWidget* checksTab(Context& context);

} // namespace lopa
