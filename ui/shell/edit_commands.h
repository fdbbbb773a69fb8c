#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Undo, redo, and the clipboard commands of whichever grid has the keyboard. A null action is a separator.
QList<QAction*> editCommands(QWidget& owner, Context& context);

} // namespace lopa
