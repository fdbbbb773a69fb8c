#include "ui/paper/pdf_navigation.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <map>

namespace lopa {
namespace {

constexpr double pointsPerUnit = 72.0 / paperResolution;

Error unexpected()
{
    return Error(Tr::tr("The PDF's links could not be added."));
}

int numberAfter(const QString& key, const QString& text)
{
    const auto match = QRegularExpression(key + R"(\s+(\d+))").match(text);
    if (!match.hasMatch()) {
        throw unexpected();
    }
    return match.captured(1).toInt();
}

QString reference(int object)
{
    return QString::number(object) + " 0 R";
}

/// In hexadecimal UTF-16, so that no text can be read as syntax.
QString pdfString(const QString& text)
{
    return "<FEFF" + QByteArray(QStringEncoder(QStringEncoder::Utf16BE)(text)).toHex() + u'>';
}

class Update {
public:
    explicit Update(QByteArray pdf)
        : m_pdf(std::move(pdf)), m_trailer(QString::fromLatin1(m_pdf.mid(m_pdf.lastIndexOf("trailer")))),
          m_table(numberAfter("startxref", m_trailer)), m_size(numberAfter("/Size", m_trailer)),
          m_oldSize(m_size)
    {
    }

    int root() const { return numberAfter("/Root", m_trailer); }
    int newObject() { return m_size++; }
    void set(int object, const QString& body) { m_objects[object] = body; }

    QString object(int number) const
    {
        const qsizetype start = m_pdf.indexOf("obj", offsetOf(number)) + 3;
        return QString::fromLatin1(m_pdf.mid(start, m_pdf.indexOf("endobj", start) - start)).trimmed();
    }

    /// Fonts give an ideograph's glyph to its radical too, and Qt names the radical, which no search finds.
    void nameIdeographs()
    {
        static const QRegularExpression radical(R"((?<=[ \[])<(2[EF][0-9A-F]{2})>(?=\s*[\]<\n]))");
        for (qsizetype at = m_pdf.indexOf("beginbfrange"); at >= 0;
             at = m_pdf.indexOf("beginbfrange", at + 1)) {
            const QString ranges = QString::fromLatin1(m_pdf.mid(at, m_pdf.indexOf("endbfrange", at) - at));
            for (const QRegularExpressionMatch& match : radical.globalMatch(ranges)) {
                const QString ideograph = QString(QChar(match.captured(1).toInt(nullptr, 16)))
                                              .normalized(QString::NormalizationForm_KC);
                m_pdf.replace(at + match.capturedStart(1), 4,
                              QByteArray::number(ideograph.front().unicode(), 16).toUpper());
            }
        }
    }

    QByteArray finish() &&
    {
        QByteArray table = "xref\n0 1\n0000000000 65535 f \n";
        for (const auto& [number, body] : m_objects) {
            table +=
                QString("%1 1\n%2 00000 n \n").arg(number).arg(m_pdf.size(), 10, 10, QChar(u'0')).toLatin1();
            m_pdf += QString("%1 0 obj\n%2\nendobj\n").arg(QString::number(number), body).toLatin1();
        }
        const qsizetype start = m_pdf.size();
        m_pdf += table + QString("trailer\n<< /Size %1 /Root %2 /Info %3 /Prev %4 >>\nstartxref\n%5\n%%EOF\n")
                             .arg(m_size)
                             .arg(reference(root()), reference(numberAfter("/Info", m_trailer)))
                             .arg(m_table)
                             .arg(start)
                             .toLatin1();
        return std::move(m_pdf);
    }

private:
    qsizetype offsetOf(int number) const
    {
        constexpr qsizetype entryLength = 20;
        const qsizetype first = m_pdf.indexOf("0000000000 65535 f", m_table);
        if (first < 0 || number >= m_oldSize) {
            throw unexpected();
        }
        return m_pdf.mid(first + number * entryLength, 10).toLongLong();
    }

    QByteArray m_pdf;
    QString m_trailer;
    int m_table;
    int m_size;
    int m_oldSize;
    std::map<int, QString> m_objects;
};

struct OutlineItem {
    int object = 0;
    QString entries;
    std::vector<OutlineItem> children;
};

/// The chapters show, and the sheets in them are folded.
void setOutline(Update& update, const OutlineItem& item, bool open)
{
    QString entries = item.entries;
    const std::vector<OutlineItem>& children = item.children;
    for (size_t i = 0; i < children.size(); ++i) {
        OutlineItem child = children[i];
        child.entries +=
            " /Parent " + reference(item.object) +
            (i > 0 ? " /Prev " + reference(children[i - 1].object) : QString()) +
            (i + 1 < children.size() ? " /Next " + reference(children[i + 1].object) : QString());
        setOutline(update, child, false);
    }
    if (!children.empty()) {
        entries += QString(" /First %1 /Last %2 /Count %3")
                       .arg(reference(children.front().object), reference(children.back().object))
                       .arg(open ? std::ssize(children) : -std::ssize(children));
    }
    update.set(item.object, "<< " + entries + " >>");
}

} // namespace

QByteArray withNavigation(QByteArray pdf, const Pagination& pages)
{
    Update update(std::move(pdf));
    update.nameIdeographs();
    const QString catalog = update.object(update.root());
    static const QRegularExpression kid(R"((\d+) 0 R)");
    const QString kids = update.object(numberAfter("/Pages", catalog)).section(u'[', 1).section(u']', 0, 0);
    QList<int> pageObjects;
    for (const QRegularExpressionMatch& match : kid.globalMatch(kids)) {
        pageObjects << match.captured(1).toInt();
    }
    if (pageObjects.size() != std::ssize(pages.pages)) {
        throw unexpected();
    }
    const auto height = [&pages](double y) { return qRound((pages.size.height() - y) * pointsPerUnit); };
    const auto destination = [&](const Bookmark& bookmark) {
        return QString("/Dest [%1 /XYZ null %2 null]")
            .arg(reference(pageObjects[bookmark.page]))
            .arg(height(bookmark.y - 400));
    };

    for (qsizetype i = 0; i < pageObjects.size(); ++i) {
        QStringList links;
        for (const PaperPage::Link& link : pages.pages[i].links) {
            const int object = update.newObject();
            update.set(object,
                       QString("<< /Type /Annot /Subtype /Link /Border [0 0 0] /Rect [%1 %2 %3 %4] %5 >>")
                           .arg(qRound(link.area.left() * pointsPerUnit))
                           .arg(height(link.area.bottom()))
                           .arg(qRound(link.area.right() * pointsPerUnit))
                           .arg(height(link.area.top()))
                           .arg(destination(pages.bookmarks[link.bookmark])));
            links << reference(object);
        }
        if (!links.isEmpty()) {
            update.set(numberAfter("/Annots", update.object(pageObjects[i])), u'[' + links.join(u' ') + u']');
        }
    }

    OutlineItem outline{update.newObject(), "/Type /Outlines"};
    OutlineItem* chapter = &outline;
    for (const Bookmark& bookmark : pages.bookmarks) {
        OutlineItem& item = (bookmark.minor ? *chapter : outline)
                                .children.emplace_back(OutlineItem{
                                    update.newObject(), "/Title " + pdfString(bookmark.text.left(200)) +
                                                            u' ' + destination(bookmark)});
        chapter = bookmark.minor ? chapter : &item;
    }
    setOutline(update, outline, true);
    update.set(update.root(),
               catalog.left(catalog.lastIndexOf(">>")) + "/Outlines " + reference(outline.object) + " >>");
    return std::move(update).finish();
}

} // namespace lopa
