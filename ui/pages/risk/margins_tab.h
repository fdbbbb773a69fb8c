#pragma once

#include "ui/page/page.h"

namespace lopa {

/// What each result rests on, and the inputs on which most rests.
QWidget* marginsTab(Context& context);

} // namespace lopa
