#include "db/formats/spreadsheet/docx_reader.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/formats/spreadsheet/xml_part.h"
#include <QMap>
#include <QRegularExpression>

namespace lopa {
namespace {

/// A paragraph, or a table's cell.
struct WordText {
    Cell cell;
    bool isHeading = false;
    bool annotated = false;
    int columns = 1;
    bool goesOn = false; ///< it is merged with the cell above
};

bool isSwitchedOn(const XmlPart& xml)
{
    const QStringView value = xml.viewOf(u"val");
    return value != u"0" && value != u"false" && value != u"off";
}

int gridCount(const XmlPart& xml)
{
    return std::clamp(xml.viewOf(u"val").toInt(), 0, mostColumns);
}

/// What an element of a run prints, other than its text.
QString signOf(const XmlPart& xml)
{
    if (xml.name() == u"sym") {
        // Wingdings' tick and cross, and Symbol's times and minus. Any other sign must spoil a number, not
        // vanish from it.
        static const QMap<QString, QString> signs{{"F0FC", "✓"}, {"F0FE", "✓"}, {"F0FB", "✗"},
                                                  {"F0FD", "✗"}, {"F0B4", "×"}, {"F02D", "-"}};
        return signs.value(xml.attribute(u"char").toUpper(), QChar(QChar::ReplacementCharacter));
    }
    if (xml.name() == u"br" || xml.name() == u"cr") {
        return "\n";
    }
    return xml.name() == u"noBreakHyphen" ? "-" : (xml.name() == u"tab" ? " " : "");
}

void readRun(XmlPart& xml, WordText& read)
{
    Cell& cell = read.cell;
    bool struck = false;
    bool superscript = false;
    for (const int depth = xml.depth(); xml.nextWithin(depth);) {
        const QStringView name = xml.name();
        if (name == u"rPrChange" || name == u"Fallback") {
            xml.skip();
        } else if (name == u"strike" || name == u"dstrike" || name == u"vanish") {
            struck = struck || isSwitchedOn(xml);
        } else if (name == u"commentReference" || name == u"footnoteReference" ||
                   name == u"endnoteReference") {
            read.annotated = true;
        } else if (name == u"vertAlign") {
            superscript = xml.viewOf(u"val") == u"superscript";
        } else {
            const QString text = name == u"t" ? xml.text() : signOf(xml);
            cell.text += superscript ? raised(text) : text;
            cell.struck = cell.struck || (struck && !text.trimmed().isEmpty());
        }
        if (cell.text.size() > mostCharacters) {
            refuseLongCell();
        }
    }
}

/// A table within a cell gives it a line for each of its own cells.
WordText readWordText(XmlPart& xml)
{
    static const QRegularExpression levelled(R"(\D[1-4]$)");
    WordText read;
    for (const int depth = xml.depth(); xml.nextWithin(depth);) {
        const QStringView name = xml.name();
        const bool own = xml.depth() == depth + 2;
        if (name == u"r") {
            readRun(xml, read);
        } else if (name == u"moveFrom" || name == u"del" || name == u"tcPrChange") {
            xml.skip();
        } else if (name == u"p" && !read.cell.text.isEmpty() && !read.cell.text.endsWith(u'\n')) {
            read.cell.text += u'\n';
        } else if (name == u"gridSpan" && own) {
            read.columns = std::max(gridCount(xml), 1);
        } else if (name == u"vMerge" && own) {
            read.goesOn = xml.viewOf(u"val") != u"restart";
        } else if (name == u"outlineLvl" || (name == u"pStyle" && xml.attribute(u"val").contains(levelled))) {
            // The styles of headings are named in the writer's language, but all end in their level.
            read.isHeading = true;
        }
    }
    return read;
}

void readWordTable(XmlPart& xml, Sheet& sheet)
{
    QList<QRect> merges;
    QHash<int, qsizetype> mergeAbove;
    QPoint at(0, -1);
    for (const int depth = xml.depth(); xml.nextWithin(depth);) {
        if (xml.name() == u"tr") {
            at = {0, at.y() + 1};
        } else if (xml.name() == u"gridBefore") {
            at.setX(gridCount(xml));
        } else if (xml.name() == u"tc" && at.y() >= 0) {
            WordText read = readWordText(xml);
            if (read.annotated) {
                sheet.comments.insert({at.y(), at.x()},
                                      Tr::tr("See its comment or footnote in the document."));
            }
            if (read.goesOn && read.cell.text.trimmed().isEmpty() && mergeAbove.contains(at.x())) {
                merges[mergeAbove[at.x()]].setBottom(at.y());
            } else {
                mergeAbove[at.x()] = merges.size();
                merges.append({at, QSize(read.columns, 1)});
                read.cell.column = at.x();
                sheet.add(at.y(), std::move(read.cell));
            }
            at.setX(std::min(at.x() + read.columns, mostRows));
        }
    }
    merges.removeIf([](const QRect& merge) { return merge.size() == QSize(1, 1); });
    spreadMerges(sheet, merges);
}

} // namespace

std::vector<Sheet> readDocx(const ZipReader& archive, Progress& progress)
{
    constexpr qsizetype longestCaption = 100;
    std::vector<Sheet> sheets;
    QString caption;
    for (XmlPart xml(archive, "word/document.xml", progress); xml.nextWithin(0);) {
        if (xml.name() == u"tbl") {
            Sheet& sheet = sheets.emplace_back();
            sheet.name = Tr::tr("Table %1").arg(sheets.size());
            sheet.caption = caption;
            readWordTable(xml, sheet);
        } else if (xml.name() == u"p") {
            const WordText paragraph = readWordText(xml);
            caption = paragraph.isHeading && paragraph.cell.text.size() <= longestCaption
                          ? paragraph.cell.text.simplified()
                          : caption;
        }
    }
    if (sheets.empty()) {
        throw Error(Tr::tr("The document has no table. A picture of one cannot be read."));
    }
    return sheets;
}

} // namespace lopa
