#pragma once

#include "ui/page/tabbed_page.h"

namespace lopa {

/// The HAZOP's rows, each with the SIL of its path through the risk graph beside that of its LOPA.
TabbedPage::Tab screeningTab(Context& context);

} // namespace lopa
