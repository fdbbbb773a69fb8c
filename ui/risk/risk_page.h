#pragma once

#include "ui/shell/page.h"

namespace lopa {

/// The study's risk as a whole.
Page* riskPage(Context& context);

} // namespace lopa
