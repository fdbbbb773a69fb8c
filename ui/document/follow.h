#pragma once

#include "ui/document/focus.h"

#include <QWidget>

namespace lopa {

/// Calls `refresh` whenever the study changes or the focus moves, but for a hidden widget only once it is
/// shown: an edit costs nothing on the pages that nobody sees.
void follow(QWidget& widget, Document& document, Focus* focus, std::function<void()> refresh);

} // namespace lopa
