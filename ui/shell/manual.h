#pragma once

class QWidget;

namespace lopa {

/// Opens the manual, which is built into the program, in a window that is not modal.
void showManual(QWidget& window);

} // namespace lopa
