#pragma once

#include "ui/paper/pagination.h"

namespace lopa {

/// Adds the contents' links and the bookmarks to a PDF from QPdfWriter, which in Qt 6.4 can write neither.
/// They are appended as an incremental update (ISO 32000-1, 7.5.6). Throws Error if the PDF is not as
/// expected.
QByteArray withNavigation(QByteArray pdf, const Pagination& pages);

} // namespace lopa
