#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Every change, the issued revisions, and comparisons between them.
Page* historyPage(Context& context);

inline constexpr int compareTabPlace = 2;
inline constexpr int mergeTabPlace = 3;

} // namespace lopa
