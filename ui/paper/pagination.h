#pragma once

#include "core/work/progress.h"
#include "ui/paper/composition.h"
#include "ui/paper/typesetter.h"

#include <QPageSize>

namespace lopa {

/// What stands where on one page. It holds no font, so any thread can paint it.
struct PaperPage {
    struct Text {
        QString text;
        QPointF baseline;
        Face face = Face::Body;
        QColor ink;
    };
    struct Link {
        QRectF area;
        int bookmark = 0;
    };

    std::vector<std::pair<QRectF, QColor>> fills;
    std::vector<std::pair<QRectF, StatusMark>> marks;
    std::vector<std::pair<QRectF, Composition::Paint>> pictures;
    std::vector<Text> texts;
    std::vector<Link> links;
    bool landscape = false;
};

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
    std::vector<PaperPage> pages;
    std::vector<Bookmark> bookmarks;
};

QPageSize pageSizeOf(Paper paper);
/// The part of a page between its margins and its running heads.
QRectF bodyOf(Paper paper, bool landscape = false);
/// Sets the blocks one by one, and owns the page breaks.
Pagination paginate(const Composition& composition, Progress& progress = Progress::unwatched());
void paintPage(QPainter& painter, const PaperPage& page, Typesetter& type);

} // namespace lopa
