#pragma once

#include "ui/paper/page_contents.h"

namespace lopa {

/// Adds the picture if it is only plain fills, rules and text. Otherwise it returns false, and Qt must paint
/// it.
bool putPlainPicture(PageContents& contents, const QRectF& area, const Composition::Paint& paint);

} // namespace lopa
