#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Records a proof test, an inspection or an audit, beside those already recorded.
QWidget* testLogTab(Context& context);

} // namespace lopa
