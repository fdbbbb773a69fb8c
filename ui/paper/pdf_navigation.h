#pragma once

#include "ui/paper/pagination.h"
#include "ui/paper/pdf_update.h"

namespace lopa {

/// Adds the contents' links and the bookmarks, neither of which Qt 6.4 can write.
void addNavigation(PdfUpdate& pdf, const Pagination& pages);

} // namespace lopa
