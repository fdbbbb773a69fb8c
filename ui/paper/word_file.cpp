#include "ui/paper/word_file.h"

#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/io/zip_archive.h"
#include "ui/paper/pagination.h"

#include "ui/paper/table_rows.h"
#include <QBuffer>
#include <QPainter>

namespace lopa {
namespace {

constexpr int twipsPerUnit = 1440 / paperResolution;
constexpr int emuPerUnit = 914400 / paperResolution;

QString number(double value)
{
    return QString::number(qRound64(value));
}

QString templatePart(const QString& name)
{
    return QString::fromUtf8(readBytes(":/word/" + name));
}

QString escaped(QString text)
{
    // XML has no way to write these.
    text.removeIf([](QChar c) { return (c < u' ' && c != u'\n' && c != u'\t') || c.unicode() >= 0xFFFE; });
    return text.toHtmlEscaped();
}

QString run(const QString& text, const QString& properties = {})
{
    static const QString open = R"(<w:t xml:space="preserve">)";
    return "<w:r><w:rPr>" + properties + "</w:rPr>" + open +
           escaped(text).replace(u'\n', "</w:t><w:br/>" + open) + "</w:t></w:r>";
}

QString paragraph(const QString& style, const QString& runs, const QString& properties = {})
{
    return R"(<w:p><w:pPr><w:pStyle w:val=")" + style + R"("/>)" + properties + "</w:pPr>" + runs + "</w:p>";
}

QString fieldMark(const QString& type)
{
    return R"(<w:r><w:fldChar w:fldCharType=")" + type + R"("/></w:r>)";
}

QString fieldStart(const QString& code)
{
    return fieldMark("begin") + R"(<w:r><w:instrText xml:space="preserve"> )" + code +
           " </w:instrText></w:r>" + fieldMark("separate");
}

QString field(const QString& code, const QString& value)
{
    return fieldStart(code) + run(value) + fieldMark("end");
}

QString tab()
{
    return "<w:r><w:tab/></w:r>";
}

QString inkOf(Tone tone)
{
    return tone == Tone::Plain ? QString()
                               : R"(<w:color w:val=")" + Colors::print().ink(tone).name().mid(1) + R"("/>)";
}

class WordWriter {
public:
    explicit WordWriter(const Composition& composition)
        : m_composition(composition), m_body(bodyOf(composition.paper))
    {
    }

    QByteArray write(Progress& progress) &&
    {
        for (const Composition::Block& block : m_composition.blocks) {
            progress.step(&block - m_composition.blocks.data(), std::ssize(m_composition.blocks));
            std::visit([this](const auto& each) { add(each); }, block);
        }
        m_text += section();
        m_body = bodyOf(m_composition.paper);
        const QString head = paragraph("Header", run(m_composition.title) + tab() + tab() +
                                                     run(m_composition.stamp, "<w:b/>" + inkOf(Tone::Bad)));
        const QStringList pageWords = Tr::tr("Page %1 of %2").split(QRegularExpression("%[12]"));
        const QString foot = paragraph(
            "Footer", run(m_composition.edition) + tab() + run(m_composition.confidentiality, "<w:b/>") +
                          tab() + run(pageWords.value(0)) + field("PAGE", "1") + run(pageWords.value(1)) +
                          field("NUMPAGES", "1") + run(pageWords.value(2)));
        const QList<std::pair<QString, QString>> texts{
            {"[Content_Types].xml", templatePart("content-types.xml")},
            {"_rels/.rels", templatePart("package.rels")},
            {"word/document.xml", templatePart("document.xml").arg(m_text)},
            {"word/_rels/document.xml.rels", templatePart("document.rels").arg(m_relations)},
            {"word/styles.xml",
             templatePart("styles.xml").arg(twips(m_body.width() / 2), twips(m_body.width()))},
            {"word/settings.xml", templatePart("settings.xml")},
            {"word/header.xml", templatePart("margin.xml").arg("hdr", head)},
            {"word/footer.xml", templatePart("margin.xml").arg("ftr", foot)}};
        QList<std::pair<QString, QByteArray>> parts;
        for (const auto& [name, text] : texts) {
            parts.append({name, text.toUtf8()});
        }
        return zipped(parts + m_pictures);
    }

private:
    static QString twips(double units) { return number(units * twipsPerUnit); }

    /// How the pages since the last one are laid out.
    QString section() const
    {
        const bool landscape = m_body.width() > m_body.height();
        const QSizeF upright = pageSizeOf(m_composition.paper).size(QPageSize::Inch) * paperResolution;
        const QSizeF page = landscape ? upright.transposed() : upright;
        return templatePart("section.xml")
            .arg(twips(page.width()), twips(page.height()), twips(m_body.top()),
                 twips(page.width() - m_body.right()), twips(page.height() - m_body.bottom()),
                 twips(m_body.left()), landscape ? "landscape" : "portrait");
    }

    QString pageBreakIf(bool wanted)
    {
        return std::exchange(m_breakNext, false) || wanted ? "<w:pageBreakBefore/>" : "";
    }

    void addImage(const QImage& image, QSizeF size, const QString& name)
    {
        const QString id = number(static_cast<double>(m_pictures.size()) + 1);
        QBuffer png;
        image.save(&png, "PNG", 80);
        m_pictures.append({"word/media/" + id + ".png", png.data()});
        m_relations +=
            QString(
                R"(<Relationship Id="picture%1" Target="media/%1.png" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/image"/>)")
                .arg(id);
        m_text += paragraph("Normal",
                            m_drawing.arg(id, number(size.width() * emuPerUnit),
                                          number(size.height() * emuPerUnit), escaped(name.simplified())));
    }

    void add(const Composition::Cover& cover)
    {
        if (!cover.logo.isNull()) {
            addImage(cover.logo, QSizeF(cover.logo.size()).scaled(1900, 700, Qt::KeepAspectRatio),
                     Tr::tr("Logo"));
        }
        m_text += paragraph("Subtitle", run(cover.kind, "<w:b/>" + inkOf(Tone::Accent)),
                            R"(<w:spacing w:before="2400"/>)") +
                  paragraph("Title", run(cover.title));
        for (const QString& line : cover.lines) {
            m_text += paragraph("Subtitle", run(line));
        }
        m_text += paragraph("Normal", {}, R"(<w:spacing w:before="1800"/>)");
    }

    /// Word fills in the page numbers when it opens the file.
    void add(const Composition::Contents& /*contents*/)
    {
        m_text += paragraph("TOCHeading", run(Tr::tr("Contents")), pageBreakIf(!m_text.isEmpty()));
        QString opening = fieldStart(R"(TOC \o "1-2" \h \z)");
        int bookmark = 0;
        for (const Composition::Block& block : m_composition.blocks) {
            if (const auto* title = std::get_if<Composition::Title>(&block)) {
                m_text += paragraph(title->minor ? "TOC2" : "TOC1",
                                    std::exchange(opening, {}) +
                                        QString(R"(<w:hyperlink w:anchor="_Toc%1">)").arg(++bookmark) +
                                        run(title->text.simplified()) + "</w:hyperlink>");
            }
        }
        m_text += paragraph("Normal", opening + fieldMark("end"));
        m_breakNext = true;
    }

    void add(const Composition::Title& title)
    {
        ++m_bookmarks;
        m_text += paragraph(title.minor ? "Heading2" : "Heading1",
                            QString(R"(<w:bookmarkStart w:id="%1" w:name="_Toc%1"/>)").arg(m_bookmarks) +
                                run(title.text) + QString(R"(<w:bookmarkEnd w:id="%1"/>)").arg(m_bookmarks),
                            pageBreakIf(title.newPage && !m_text.isEmpty()));
    }

    void add(const Composition::Heading& heading)
    {
        m_text += paragraph("Heading3", run(heading.text), pageBreakIf(false));
    }
    void add(const Composition::Paragraph& text)
    {
        m_text += paragraph("Normal", run(text.text, inkOf(text.tone)), pageBreakIf(false));
    }
    void add(const Composition::PageBreak& /*pageBreak*/) { m_breakNext = true; }

    static void add(const Composition::Later& /*later*/)
    {
        throw std::logic_error("Composition::composeAll comes first.");
    }

    void add(const Composition::Turn& turn)
    {
        // The last section ends with the document.
        if (&turn == std::get_if<Composition::Turn>(&m_composition.blocks.back())) {
            return;
        }
        if (!m_text.isEmpty()) {
            m_text += paragraph("Normal", {}, section());
        }
        m_body = bodyOf(m_composition.paper, turn.landscape);
    }

    void add(const Composition::Picture& picture)
    {
        constexpr double scale = 200.0 / paperResolution;
        const QSizeF size(m_body.width(), picture.heightInLines * lineHeightOf(Face::Body));
        QImage image((size * scale).toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(scale, scale);
        painter.setFont(fontOf(Face::Small));
        picture.paint(painter, {{}, size});
        painter.end();
        addImage(image, size, picture.name);
    }

    void addRow(const Composition::Row& row, const QList<double>& widths, const QString& properties)
    {
        m_text += "<w:tr><w:trPr>" + properties + "</w:trPr>";
        for (qsizetype i = 0; i < row.size(); ++i) {
            const CellLook& cell = row[i];
            const bool spans = row.size() < widths.size();
            m_text += QString(R"(<w:tc><w:tcPr><w:tcW w:w="%1" w:type="dxa"/>)")
                          .arg(number((spans ? m_body.width() : widths[i]) * twipsPerUnit));
            if (spans) {
                m_text += QString(R"(<w:gridSpan w:val="%1"/>)").arg(widths.size());
            }
            if (cell.fill != Tone::Plain) {
                m_text += QString(R"(<w:shd w:val="clear" w:color="auto" w:fill="%1"/>)")
                              .arg((cell.fill == Tone::Muted ? Colors::print().window
                                                             : Colors::print().fill(cell.fill))
                                       .name()
                                       .mid(1));
            }
            const QString alignment = cell.numeric ? R"(<w:jc w:val="right"/>)" : "";
            m_text +=
                "</w:tcPr>" +
                paragraph("TableText",
                          run(signOf(cell.mark) + cell.text, (cell.bold ? "<w:b/>" : "") + inkOf(cell.tone)),
                          alignment) +
                (cell.detail.isEmpty() ? QString() : paragraph("TableDetail", run(cell.detail), alignment)) +
                "</w:tc>";
        }
        m_text += "</w:tr>";
    }

    void add(const Composition::Grid& grid)
    {
        // Word cuts off a row that may not split and is taller than its page.
        constexpr qsizetype longestKeptWhole = 600;
        const QList<double> widths = columnWidths(grid, m_body.width(), m_type);
        m_text +=
            R"(<w:tbl><w:tblPr><w:tblStyle w:val="ReportTable"/><w:tblW w:w="5000" w:type="pct"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>)";
        for (const double width : widths) {
            m_text += QString(R"(<w:gridCol w:w="%1"/>)").arg(number(width * twipsPerUnit));
        }
        m_text += "</w:tblGrid>";
        if (const Composition::Row headings = grid.headings(); !headings.isEmpty()) {
            addRow(headings, widths, "<w:cantSplit/><w:tblHeader/>");
        }
        const QString height =
            grid.leastLines > 1 ? QString(R"(<w:trHeight w:val="%1"/>)")
                                      .arg(number(grid.leastLines * lineHeightOf(Face::Body) * twipsPerUnit))
                                : QString();
        for (const Composition::Row& row : grid.rows) {
            const bool tall = std::ranges::any_of(row, [](const CellLook& cell) {
                return cell.text.size() + cell.detail.size() + 40 * cell.text.count(u'\n') > longestKeptWhole;
            });
            addRow(row, widths, (tall ? "" : "<w:cantSplit/>") + height);
        }
        m_text += "</w:tbl>" + paragraph("TableDetail", {});
    }

    const Composition& m_composition;
    QRectF m_body;
    Typesetter m_type;
    QString m_drawing = templatePart("drawing.xml");
    QString m_text;
    QString m_relations;
    QList<std::pair<QString, QByteArray>> m_pictures;
    int m_bookmarks = 0;
    bool m_breakNext = false;
};

} // namespace

void writeWordFile(const QString& path, const Composition& composition, Progress& progress)
{
    aboutFile(path, [&] { writeAtomically(path, [&] { return WordWriter(composition).write(progress); }); });
}

} // namespace lopa
