#pragma once

#include "ui/page/page.h"

namespace lopa {

/// The site's risk graph or layer matrix: its classes, and the SIL of each path.
QWidget* screeningTableView(Context& context);

} // namespace lopa
