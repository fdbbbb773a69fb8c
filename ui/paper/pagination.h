#pragma once

#include "core/work/progress.h"
#include "ui/paper/composition.h"
#include "ui/paper/paper_page.h"
#include "ui/paper/typesetter.h"

#include <QPageSize>
#include <deque>

namespace lopa {

struct Bookmark {
    QString text;
    bool minor = false;
    int page = 0;
    double y = 0;
};

struct Pagination {
    QString title;
    QPageSize paper;
    QSizeF size;
    std::deque<PackedPage> pages;
    std::vector<Bookmark> bookmarks;
    std::shared_ptr<WordShapes> shapes; ///< of the words on its pages

    /// Adds the running heads and the number of a page.
    std::function<void(PaperPage&, size_t index, Typesetter&)> dress;

    PaperPage pageAt(size_t index, Typesetter& type) const
    {
        PaperPage page = pages.at(index).unpacked();
        dress(page, index, type);
        return page;
    }
};

QPageSize pageSizeOf(Paper paper);
/// The part of a page between its margins and its running heads.
QRectF bodyOf(Paper paper, bool landscape = false);
/// Sets the blocks one by one, and owns the page breaks.
Pagination paginate(Composition composition, Progress& progress = Progress::unwatched());
} // namespace lopa
