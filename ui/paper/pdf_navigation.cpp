#include "ui/paper/pdf_navigation.h"

#include <QStringEncoder>

namespace lopa {
namespace {

constexpr double pointsPerUnit = 72.0 / paperResolution;

/// In hexadecimal UTF-16, so that no text can be read as syntax.
QString pdfString(const QString& text)
{
    return "<FEFF" + QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(text)).toHex() + u'>';
}

struct OutlineItem {
    int object = 0;
    QString entries;
    std::vector<OutlineItem> children;
};

/// The chapters show, and the sheets in them are folded.
void setOutline(PdfUpdate& pdf, const OutlineItem& item, bool open)
{
    QString entries = item.entries;
    const std::vector<OutlineItem>& children = item.children;
    for (size_t i = 0; i < children.size(); ++i) {
        OutlineItem child = children[i];
        child.entries +=
            " /Parent " + pdfReference(item.object) +
            (i > 0 ? " /Prev " + pdfReference(children[i - 1].object) : QString()) +
            (i + 1 < children.size() ? " /Next " + pdfReference(children[i + 1].object) : QString());
        setOutline(pdf, child, false);
    }
    if (!children.empty()) {
        entries += QString(" /First %1 /Last %2 /Count %3")
                       .arg(pdfReference(children.front().object), pdfReference(children.back().object))
                       .arg(open ? std::ssize(children) : -std::ssize(children));
    }
    pdf.set(item.object, "<< " + entries + " >>");
}

} // namespace

void addNavigation(PdfUpdate& pdf, const Pagination& pages)
{
    const QString catalog = pdf.object(pdf.root());
    const QList<int> pageObjects = pdf.pages();
    const auto height = [&pages](double y) { return qRound((pages.size.height() - y) * pointsPerUnit); };
    const auto destination = [&](const Bookmark& bookmark) {
        return QString("/Dest [%1 /XYZ null %2 null]")
            .arg(pdfReference(pageObjects.at(bookmark.page)))
            .arg(height(bookmark.y - 400));
    };

    for (qsizetype i = 0; i < pageObjects.size(); ++i) {
        QStringList links;
        for (const PaperPage::Link& link : pages.pages[i].links) {
            const int object = pdf.newObject();
            pdf.set(object,
                    QString("<< /Type /Annot /Subtype /Link /Border [0 0 0] /Rect [%1 %2 %3 %4] %5 >>")
                        .arg(qRound(link.area.left() * pointsPerUnit))
                        .arg(height(link.area.bottom()))
                        .arg(qRound(link.area.right() * pointsPerUnit))
                        .arg(height(link.area.top()))
                        .arg(destination(pages.bookmarks[link.bookmark])));
            links << pdfReference(object);
        }
        if (!links.isEmpty()) {
            pdf.set(pdf.referent(pageObjects[i], "/Annots"), u'[' + links.join(u' ') + u']');
        }
    }

    for (qsizetype i = 0; i < pageObjects.size(); ++i) {
        if (pages.pages[i].landscape) {
            const QString page = pdf.object(pageObjects[i]);
            pdf.set(pageObjects[i], page.left(page.lastIndexOf(">>")) + "/Rotate 90 >>");
        }
    }
    OutlineItem outline{pdf.newObject(), "/Type /Outlines"};
    OutlineItem* chapter = &outline;
    for (const Bookmark& bookmark : pages.bookmarks) {
        OutlineItem& item = (bookmark.minor ? *chapter : outline)
                                .children.emplace_back(OutlineItem{
                                    pdf.newObject(), "/Title " + pdfString(bookmark.text.left(200)) + u' ' +
                                                         destination(bookmark)});
        chapter = bookmark.minor ? chapter : &item;
    }
    setOutline(pdf, outline, true);
    pdf.set(pdf.root(),
            catalog.left(catalog.lastIndexOf(">>")) + "/Outlines " + pdfReference(outline.object) + " >>");
}

} // namespace lopa
