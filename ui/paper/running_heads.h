#pragma once

#include "ui/paper/paper_page.h"

namespace lopa {

inline constexpr double hairline = 3;

/// What stands above and below the body of every page.
struct RunningHeads {
    QString title;
    QString edition;
    QString stamp;
    QString confidentiality;
    size_t pageCount = 0;
    bool covered = false; ///< the first page is a cover, which has no head

    void addTo(PaperPage& page, size_t index, const QRectF& body, Typesetter& type) const;
};

} // namespace lopa
