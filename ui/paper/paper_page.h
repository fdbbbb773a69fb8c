#pragma once

#include "ui/paper/composition.h"
#include "ui/paper/typesetter.h"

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
    QString head; ///< what its running head calls it
    bool landscape = false;

    bool isBlank() const { return fills.empty() && marks.empty() && pictures.empty() && texts.empty(); }
};

/// A page in a sixth of the memory, since a site's report has some 20,000.
class PackedPage {
public:
    explicit PackedPage(PaperPage page);

    PaperPage unpacked() const;
    bool landscape() const { return m_rest.landscape; }
    const std::vector<PaperPage::Link>& links() const { return m_rest.links; }

private:
    QByteArray m_bytes; ///< its fills, marks and texts
    PaperPage m_rest;
};

void paintPage(QPainter& painter, const PaperPage& page, Typesetter& type);
void paintMarks(QPainter& painter, const PaperPage& page);
void paintPicture(QPainter& painter, const QRectF& area, const Composition::Paint& paint);

} // namespace lopa
