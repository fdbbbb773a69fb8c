#include "db/formats/spreadsheet/xlsx_reader.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/formats/spreadsheet/number_style.h"
#include "db/formats/spreadsheet/xml_part.h"

#include <QDir>
#include <QRect>
#include <QRegularExpression>

#include <cmath>

namespace lopa {
namespace {

Error damagedPart(const QString& what)
{
    return Error(Tr::tr("The file is damaged: %1.").arg(what));
}

/// "B3" is (1, 2).
QPoint positionOf(QStringView reference)
{
    constexpr int widest = 16384;
    int column = 0;
    qsizetype i = 0;
    for (; i < reference.size() && column <= widest && reference[i] >= u'A' && reference[i] <= u'Z'; ++i) {
        column = 26 * column + (reference[i].unicode() - u'A' + 1);
    }
    int row = 0;
    for (; i < reference.size() && row <= 2 * mostRows && reference[i] >= u'0' && reference[i] <= u'9'; ++i) {
        row = 10 * row + (reference[i].unicode() - u'0');
    }
    if (i < reference.size() || column < 1 || column > widest || row < 1 || row > 2 * mostRows) {
        throw damagedPart(Tr::tr("“%1” is not a cell").arg(reference.left(20)));
    }
    return {column - 1, row - 1};
}

QString unescaped(const QString& text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x") && !text.contains(u'\r')) {
        return text;
    }
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain +=
            text.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain.append(text.mid(done)).replace("\r\n", "\n");
}

bool isTrue(QStringView flag)
{
    return flag == u"1" || flag == u"true";
}

bool strikes(const XmlPart& xml)
{
    return xml.name() == u"strike" && (xml.viewOf(u"val").isEmpty() || isTrue(xml.viewOf(u"val")));
}

/// A string's runs, without any phonetic guide.
Cell richText(XmlPart& xml)
{
    Cell cell;
    bool struck = false;
    bool superscript = false;
    for (const int depth = xml.depth(); xml.nextWithin(depth);) {
        if (xml.name() == u"rPh") {
            xml.skip();
        } else if (xml.name() == u"t") {
            const QString run = unescaped(xml.text());
            cell.text += std::exchange(superscript, false) ? raised(run) : run;
            cell.struck = (std::exchange(struck, false) && !run.trimmed().isEmpty()) || cell.struck;
        } else {
            struck = struck || strikes(xml);
            superscript = superscript || (xml.name() == u"vertAlign" && xml.viewOf(u"val") == u"superscript");
        }
        if (cell.text.size() > mostCharacters) {
            refuseLongCell();
        }
    }
    return cell;
}

/// Counts the rows that hold a value without keeping any, so that too many are refused with little memory.
void refuseTooManyRows(const ZipReader& archive, const QString& name, Progress& progress)
{
    constexpr qint64 leastBytesInARow = 25;
    ZipReader::Part part(archive, name);
    int rows = 0;
    bool filled = false;
    quint64 last = 0;
    constexpr auto endsWith = [](quint64 bytes, std::string_view tail) {
        return std::ranges::all_of(tail | std::views::reverse, [&bytes](char c) {
            return static_cast<char>(std::exchange(bytes, bytes >> 8U) & 0xFFU) == c;
        });
    };
    for (QByteArray chunk = part.size() > leastBytesInARow * mostRows ? part.next() : QByteArray();
         !chunk.isEmpty(); chunk = part.next()) {
        progress.step(0, 1);
        for (const char c : std::as_const(chunk)) {
            last = (last << 8U) | static_cast<unsigned char>(c);
            if (c == '>') {
                filled = filled || endsWith(last, "</v>") || endsWith(last, "</t>");
                rows += endsWith(last, "</row>") && std::exchange(filled, false) ? 1 : 0;
            }
        }
        if (rows > mostRows) {
            refuseRows();
        }
    }
}

class XlsxReader {
public:
    XlsxReader(const ZipReader& archive, Progress& progress) : m_archive(archive), m_progress(progress) {}

    std::vector<Sheet> read()
    {
        const QString book =
            m_archive.has("_rels/.rels") ? targetOf(relationsOf({}), "/officeDocument") : QString();
        if (!book.endsWith(".xml") || book.startsWith("word/") || book.startsWith("ppt/")) {
            throw Error(Tr::tr("This is not an .xlsx or .ods workbook, nor a .docx document. If it is .xlsb, "
                               "open it in your spreadsheet program and save it as .xlsx."));
        }
        const QList<Relation> relations = relationsOf(book);
        readStrings(targetOf(relations, "/sharedStrings"));
        readStyles(targetOf(relations, "/styles"));
        std::vector<Sheet> sheets;
        QStringList parts;
        for (XmlPart xml(m_archive, book, m_progress); xml.nextWithin(0);) {
            if (xml.name() == u"workbookPr") {
                m_from1904 = m_from1904 || isTrue(xml.attribute(u"date1904"));
            }
            const auto relation = xml.name() == u"sheet"
                                      ? std::ranges::find(relations, xml.attribute(u"id"), &Relation::id)
                                      : relations.end();
            if (relation != relations.end() && relation->type.endsWith("/worksheet") &&
                !parts.contains(relation->target)) {
                sheets.push_back({.name = xml.attribute(u"name"),
                                  .caption = xml.attribute(u"name"),
                                  .hidden = xml.attribute(u"state").contains("idden")});
                parts << relation->target;
            }
        }
        for (qsizetype i = 0; i < parts.size(); ++i) {
            readSheet(parts[i], sheets[i]);
            readComments(parts[i], sheets[i]);
        }
        return sheets;
    }

private:
    struct Relation {
        QString id;
        QString type;
        QString target;
    };

    struct Style {
        NumberStyle numbers;
        bool struck = false;
        std::uint8_t fill = 0;
    };

    static QString targetOf(const QList<Relation>& relations, const QString& type)
    {
        const auto found = std::ranges::find_if(
            relations, [&type](const Relation& each) { return each.type.endsWith(type); });
        return found == relations.end() ? QString() : found->target;
    }

    static QString relationsPartOf(const QString& part)
    {
        return QString(part).insert(part.lastIndexOf(u'/') + 1, "_rels/") + ".rels";
    }

    QList<Relation> relationsOf(const QString& part)
    {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        QList<Relation> relations;
        for (XmlPart xml(m_archive, relationsPartOf(part), m_progress); xml.nextWithin(0);) {
            const QString target = xml.attribute(u"Target");
            relations.append({xml.attribute(u"Id"), xml.attribute(u"Type"),
                              QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)});
        }
        return relations;
    }

    void readStrings(const QString& part)
    {
        if (!m_archive.has(part)) {
            return;
        }
        for (XmlPart xml(m_archive, part, m_progress); xml.nextWithin(0);) {
            if (xml.name() == u"si") {
                m_strings << richText(xml);
            }
        }
    }

    void readStyles(const QString& part)
    {
        if (!m_archive.has(part)) {
            return;
        }
        QHash<int, NumberStyle> stated;
        QList<bool> struckFonts;
        for (XmlPart xml(m_archive, part, m_progress); xml.nextWithin(0);) {
            if (xml.name() == u"cellStyleXfs" || xml.name() == u"dxfs" || xml.name() == u"extLst") {
                xml.skip();
            } else if (xml.name() == u"numFmt") {
                stated.insert(xml.attribute(u"numFmtId").toInt(), NumberStyle(xml.attribute(u"formatCode")));
            } else if (xml.name() == u"font") {
                struckFonts << false;
            } else if (strikes(xml) && !struckFonts.isEmpty()) {
                struckFonts.back() = true;
            } else if (xml.name() == u"xf") {
                const int id = xml.attribute(u"numFmtId").toInt();
                m_styles.append({stated.contains(id) ? stated[id] : NumberStyle::builtIn(id),
                                 struckFonts.value(xml.attribute(u"fontId").toInt()),
                                 static_cast<std::uint8_t>(xml.attribute(u"fillId").toInt())});
            }
        }
    }

    /// What a cell's <v> holds, by its type.
    Cell valueOf(const QString& value, QStringView type, int style)
    {
        bool ok = false;
        if (type == u"s") {
            const qsizetype index = value.toLongLong(&ok);
            if (!ok || index < 0 || index >= m_strings.size()) {
                throw damagedPart(Tr::tr("a cell's text is missing"));
            }
            return m_strings.at(index);
        }
        if (type == u"e" || type == u"d") {
            return {.text = type == u"d" ? value.left(10) : value,
                    .kind = type == u"d" ? Cell::Kind::Date : Cell::Kind::Error};
        }
        if (type == u"b") {
            return {isTrue(value) ? "TRUE" : "FALSE"};
        }
        if (!type.isEmpty() && type != u"n") {
            return {type == u"str" ? unescaped(value) : value};
        }
        // A worksheet has the same few figures over and over.
        constexpr qsizetype mostKept = 4096;
        if (m_numbers.size() > mostKept) {
            m_numbers.clear();
        }
        Cell& cell = m_numbers[{value, style}];
        if (cell.text.isEmpty()) {
            const double number = value.toDouble(&ok);
            cell = ok && std::isfinite(number) ? m_styles.value(style).numbers.cellOf(number, m_from1904)
                                               : Cell{value};
        }
        return cell;
    }

    Cell readCell(XmlPart& xml)
    {
        const QString type = xml.attribute(u"t");
        const QStringView styled = xml.viewOf(u"s");
        const int style = styled.isEmpty() ? 0 : styled.toInt();
        Cell cell;
        bool formula = false;
        for (const int depth = xml.depth(); xml.nextWithin(depth);) {
            if (xml.name() == u"v") {
                const QString value = xml.text();
                cell = value.isEmpty() ? cell : valueOf(value, type, style);
            } else if (xml.name() == u"is") {
                cell = richText(xml);
            } else {
                formula = formula || xml.name() == u"f";
            }
        }
        if (cell.text.isEmpty() && formula && type != u"str") {
            cell = m_uncalculated;
        }
        if (style >= 0 && style < m_styles.size()) {
            cell.struck = cell.struck || m_styles.at(style).struck;
            cell.fill = m_styles.at(style).fill;
        }
        return cell;
    }

    void readComments(const QString& sheetPart, Sheet& sheet)
    {
        const QString part = m_archive.has(relationsPartOf(sheetPart))
                                 ? targetOf(relationsOf(sheetPart), "/comments")
                                 : QString();
        if (!m_archive.has(part)) {
            return;
        }
        for (XmlPart xml(m_archive, part, m_progress); xml.nextWithin(0);) {
            if (xml.name() == u"comment") {
                const QPoint at = positionOf(xml.attribute(u"ref").section(u':', 0, 0));
                sheet.comments.insert({at.y(), at.x()}, richText(xml).text);
            }
        }
    }

    void readSheet(const QString& part, Sheet& sheet)
    {
        refuseTooManyRows(m_archive, part, m_progress);
        QList<QRect> merges;
        QPoint at(-1, -1);
        bool hidden = false;
        for (XmlPart xml(m_archive, part, m_progress); xml.nextWithin(0);) {
            const QStringView reference = xml.viewOf(u"r");
            if (xml.name() == u"c") {
                at = reference.isEmpty() ? QPoint(at.x() + 1, std::max(at.y(), 0)) : positionOf(reference);
                Cell cell = readCell(xml);
                cell.column = at.x();
                sheet.add(at.y(), std::move(cell));
                if (hidden && !sheet.rows.empty() && sheet.rows.back().index == at.y()) {
                    sheet.rows.back().hidden = true;
                }
            } else if (xml.name() == u"row") {
                at = {-1, reference.isEmpty() ? at.y() + 1
                                              : positionOf(QString(u'A' + reference.toString())).y()};
                hidden = isTrue(xml.viewOf(u"hidden"));
            } else if (xml.name() == u"mergeCell") {
                const QString range = xml.attribute(u"ref");
                merges.append({positionOf(range.section(u':', 0, 0)), positionOf(range.section(u':', -1))});
            }
        }
        spreadMerges(sheet, merges);
    }

    const ZipReader& m_archive;
    Progress& m_progress;
    QList<Cell> m_strings;
    QList<Style> m_styles;
    QHash<std::pair<QString, int>, Cell> m_numbers;
    Cell m_uncalculated{.text = Tr::tr("(formula)"), .kind = Cell::Kind::Uncalculated};
    bool m_from1904 = false;
};

} // namespace

std::vector<Sheet> readXlsx(const ZipReader& archive, Progress& progress)
{
    return XlsxReader(archive, progress).read();
}

} // namespace lopa
