#pragma once

#include "ui/page/record_table.h"

namespace lopa {

/// Whether the selected recommendation is worth doing, with its working and the site's figures for it.
QWidget* worthPanel(Context& context, RecordTable& actions);

} // namespace lopa
