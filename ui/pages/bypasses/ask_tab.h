#pragma once

#include "ui/page/page.h"

namespace lopa {

/// "May we bypass this, or put off its test?" The verdict follows the form as it is typed.
QWidget* askTab(Context& context);
/// A moment, or a length of time after `start`. Throws Error.
QDateTime parseEnd(const QDateTime& start, const QString& text);

} // namespace lopa
