#pragma once

#include "core/review/comments.h"

namespace lopa {

/// The file that a review copy saves. Throws Error.
ReturnedComments readCommentsFile(const QByteArray& bytes);

} // namespace lopa
