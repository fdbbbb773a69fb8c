#pragma once

class QWidget;

namespace lopa {

/// Opens a window, not modal, that lists every key.
void showShortcutHelp(QWidget& window);

} // namespace lopa
