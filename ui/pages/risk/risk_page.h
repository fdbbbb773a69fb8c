#pragma once

#include "ui/page/tabbed_page.h"

namespace lopa {

/// The study's risk as a whole.
Page* riskPage(Context& context);
/// The place of the tab that has every total and its limit.
constexpr int totalsTabPlace = 1;

} // namespace lopa
