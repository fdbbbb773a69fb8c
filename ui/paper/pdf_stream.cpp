#include "ui/paper/pdf_stream.h"

#include <QRegularExpression>
#include <QSet>
#include <QStringEncoder>

namespace lopa {
namespace {

constexpr double pointsPerUnit = 72.0 / paperResolution;

// These numbers are fixed beforehand, so that a link can name a page that is still to come.
constexpr int catalogObject = 1;
constexpr int treeObject = 2;
constexpr int infoObject = 3;

int faceObject(size_t face)
{
    return infoObject + 1 + static_cast<int>(face);
}

int pageObject(size_t index)
{
    return faceObject(std::tuple_size_v<PdfFaces>) + static_cast<int>(index);
}

/// In hexadecimal UTF-16, so that no text can be read as syntax.
QString pdfString(const QString& text)
{
    return "<FEFF" + QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(text)).toHex() + u'>';
}

/// Each part has its own subset of a font, and printers take one name for one subset.
QByteArray withSubsetNamed(const QByteArray& object, int part)
{
    if (object.endsWith("endstream") || (!object.contains("/BaseFont") && !object.contains("/FontName"))) {
        return object;
    }
    static const QRegularExpression fontName(R"((/BaseFont|/FontName)\s*/(?:[A-Z]{6}\+)?)");
    QString tag = "LOP";
    for (int i = 0; i < 3; ++i, part /= 26) {
        tag += QChar(u'A' + part % 26);
    }
    return QString::fromLatin1(object).replace(fontName, R"(\1 /)" + tag + u'+').toLatin1();
}

struct OutlineItem {
    int object = 0;
    QString entries;
    std::vector<OutlineItem> children;
};

/// The chapters show, and the sheets in them are folded.
void writeItem(const std::function<void(int, const QString&)>& write, const OutlineItem& item, bool open)
{
    QString entries = item.entries;
    const std::vector<OutlineItem>& children = item.children;
    for (size_t i = 0; i < children.size(); ++i) {
        OutlineItem child = children[i];
        child.entries +=
            " /Parent " + pdfReference(item.object) +
            (i > 0 ? " /Prev " + pdfReference(children[i - 1].object) : QString()) +
            (i + 1 < children.size() ? " /Next " + pdfReference(children[i + 1].object) : QString());
        writeItem(write, child, false);
    }
    if (!children.empty()) {
        entries += QString(" /First %1 /Last %2 /Count %3")
                       .arg(pdfReference(children.front().object), pdfReference(children.back().object))
                       .arg(open ? std::ssize(children) : -std::ssize(children));
    }
    write(item.object, "<< " + entries + " >>");
}

int pointsUp(const Pagination& pages, double y)
{
    return qRound((pages.size.height() - y) * pointsPerUnit);
}

QString faceEntries()
{
    return QString("%1 %2 %3 %4 ")
        .arg(pdfFaceName(0), pdfReference(faceObject(0)), pdfFaceName(1), pdfReference(faceObject(1)));
}

} // namespace

PdfStream::PdfStream(const Append& append, const Pagination& whole, const std::optional<PdfFaces>& faces)
    : m_append(append), m_whole(whole), m_faces(faces), m_waiting("%PDF-1.4\n%\xC3\xA2\xC3\xA3\n"),
      m_offsets(pageObject(whole.pages.size()))
{
}

int PdfStream::newObject()
{
    m_offsets.push_back(0);
    return static_cast<int>(m_offsets.size()) - 1;
}

void PdfStream::write(int number, const QByteArray& body)
{
    m_offsets.at(number) = m_written + m_waiting.size();
    m_waiting += QByteArray::number(number) + " 0 obj\n" + body + "\nendobj\n";
}

void PdfStream::flush()
{
    m_append(m_waiting);
    m_written += std::exchange(m_waiting, {}).size();
}

QString PdfStream::destinationOf(const Bookmark& bookmark) const
{
    return QString("/Dest [%1 /XYZ null %2 null]")
        .arg(pdfReference(pageObject(bookmark.page)))
        .arg(pointsUp(m_whole, bookmark.y - 400));
}

QString PdfStream::linksOn(size_t page) const
{
    QString links;
    for (const PaperPage::Link& link : m_whole.pages[page].links()) {
        links += QString("<< /Type /Annot /Subtype /Link /Border [0 0 0] /Rect [%1 %2 %3 %4] %5 >>\n")
                     .arg(qRound(link.area.left() * pointsPerUnit))
                     .arg(pointsUp(m_whole, link.area.bottom()))
                     .arg(qRound(link.area.right() * pointsPerUnit))
                     .arg(pointsUp(m_whole, link.area.top()))
                     .arg(destinationOf(m_whole.bookmarks[link.bookmark]));
    }
    return links;
}

void PdfStream::writePlainPage(size_t page, int contents)
{
    const QSize size = m_whole.paper.sizePoints();
    write(
        pageObject(page),
        QString("<< /Type /Page /Parent %1 /MediaBox [0 0 %2 %3] /Resources << /Font << %4>> >> /Contents %5 "
                "/Rotate %6 /Annots [%7] >>")
            .arg(pdfReference(treeObject), QString::number(size.width()), QString::number(size.height()),
                 faceEntries(), pdfReference(contents), m_whole.pages[page].landscape() ? "90" : "0",
                 linksOn(page))
            .toLatin1());
}

void PdfStream::add(const PaintedPart& painted)
{
    const PdfPart& part = painted.pdf;
    m_used.add(painted.used);
    std::vector<int> numbers(part.size());
    numbers.at(part.root()) = catalogObject;
    numbers.at(part.pageTree()) = treeObject;
    numbers.at(part.info()) = infoObject;
    QHash<int, QString> links;
    QSet<int> turned;
    QSet<int> resources;
    QHash<int, int> plainContents;
    qsizetype pagesInPdf = 0;
    for (const PaintedPart::Page& each : painted.pages) {
        const size_t page = m_pagesDone++;
        const int stream = m_faces ? newObject() : 0;
        if (m_faces) {
            write(stream, each.plainContents);
        }
        if (!each.inPdf) {
            writePlainPage(page, stream);
            continue;
        }
        const int own = part.pages().at(pagesInPdf++);
        if (m_faces) {
            plainContents.insert(own, stream);
            resources << part.referent(own, "/Resources");
        }
        numbers.at(own) = pageObject(page);
        if (!m_whole.pages.at(page).links().empty()) {
            links.insert(part.referent(own, "/Annots"), linksOn(page));
        }
        if (m_whole.pages[page].landscape()) {
            turned << own;
        }
    }
    const auto numberFor = [&](int own) {
        return numbers.at(own) == 0 ? numbers[own] = newObject() : numbers[own];
    };
    if (m_parts == 0) {
        write(infoObject, part.object(part.info()));
    }
    for (int own = 1; pagesInPdf > 0 && own < part.size(); ++own) {
        QByteArray body = numbers[own] > 0 && numbers[own] <= infoObject
                              ? QByteArray()
                              : withSubsetNamed(withNumbers(part.object(own), numberFor), m_parts);
        static const QRegularExpression contents(R"(/Contents\s+(\d+ 0 R))");
        static const QRegularExpression fonts(R"(/Font\s*<<)");
        if (plainContents.contains(own)) {
            body = replacedIn(body, contents, "/Contents [" + pdfReference(plainContents[own]) + R"( \1])");
        } else if (resources.contains(own)) {
            body = replacedIn(body, fonts, "/Font << " + faceEntries());
        }
        if (turned.contains(own)) {
            body = body.left(body.lastIndexOf(">>")) + "/Rotate 90 >>";
        }
        if (!body.isEmpty()) {
            write(numberFor(own), links.contains(own) ? '[' + links[own].toLatin1() + ']' : body);
        }
    }
    ++m_parts;
    flush();
}

int PdfStream::writeOutline()
{
    OutlineItem outline{newObject(), "/Type /Outlines"};
    OutlineItem* chapter = &outline;
    for (const Bookmark& bookmark : m_whole.bookmarks) {
        OutlineItem& item = (bookmark.minor ? *chapter : outline)
                                .children.emplace_back(
                                    OutlineItem{newObject(), "/Title " + pdfString(bookmark.text.left(200)) +
                                                                 u' ' + destinationOf(bookmark)});
        chapter = bookmark.minor ? chapter : &item;
    }
    writeItem([this](int number, const QString& body) { write(number, body.toLatin1()); }, outline, true);
    return outline.object;
}

void PdfStream::finish()
{
    QStringList kids;
    for (size_t page = 0; page < m_pagesDone; ++page) {
        kids << pdfReference(pageObject(page));
    }
    write(
        treeObject,
        QString("<< /Type /Pages /Kids [%1] /Count %2 >>").arg(kids.join(u'\n')).arg(kids.size()).toLatin1());
    for (size_t face = 0; m_faces && face < m_faces->size(); ++face) {
        write(faceObject(face),
              pdfFontObject(m_faces->at(face), m_used.letters.at(face), [this](const QByteArray& object) {
                  const int number = newObject();
                  write(number, object);
                  return number;
              }));
    }
    const int outline = writeOutline();
    write(catalogObject, QString("<< /Type /Catalog /Pages %1 /Outlines %2 >>")
                             .arg(pdfReference(treeObject), pdfReference(outline))
                             .toLatin1());
    flush();
    const QByteArray size = QByteArray::number(std::ssize(m_offsets));
    m_waiting = "xref\n0 " + size + '\n';
    for (const qint64 offset : m_offsets) {
        m_waiting += QByteArray::number(offset).rightJustified(10, '0') +
                     (offset == 0 ? " 65535 f \n" : " 00000 n \n");
    }
    m_waiting += "trailer\n<< /Size " + size + " /Root " + pdfReference(catalogObject).toLatin1() +
                 " /Info " + pdfReference(infoObject).toLatin1() + " >>\nstartxref\n" +
                 QByteArray::number(m_written) + "\n%%EOF\n";
    flush();
}

} // namespace lopa
