#pragma once

#include "ui/paper/page_contents.h"

namespace lopa {

/// Adds what `paint` paints, if that is only shapes in solid colours and plain text. Otherwise it adds
/// nothing and returns false, and Qt must paint it.
bool putPlainPicture(PageContents& contents, const std::function<void(QPainter&)>& paint);

} // namespace lopa
