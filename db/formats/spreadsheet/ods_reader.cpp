#include "db/formats/spreadsheet/ods_reader.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/formats/spreadsheet/number_style.h"
#include "db/formats/spreadsheet/xml_part.h"
#include <QRegularExpression>
#include <QSet>
#include <cmath>

namespace lopa {
namespace {

class OdsReader {
public:
    OdsReader(const ZipReader& archive, Progress& progress) : m_xml(archive, "content.xml", progress) {}

    std::vector<Sheet> read()
    {
        std::vector<Sheet> sheets;
        while (m_xml.nextWithin(0)) {
            if (m_xml.name() == u"style") {
                readStyle();
            } else if (m_xml.name() == u"table") {
                readTable(sheets.emplace_back());
            }
        }
        return sheets;
    }

private:
    /// Far past any sheet's edge, and safe to add to.
    static constexpr int farthest = 100'000'000;

    int countOf(QStringView attribute) const
    {
        return static_cast<int>(std::clamp<qint64>(m_xml.viewOf(attribute).toLongLong(), 1, farthest));
    }

    void readStyle()
    {
        const QString name = m_xml.attribute(u"name");
        for (const int depth = m_xml.depth(); m_xml.nextWithin(depth);) {
            const QStringView line = m_xml.viewOf(u"text-line-through-style");
            const QStringView position = m_xml.viewOf(u"text-position");
            if (!line.isEmpty() && line != u"none") {
                m_struck << name;
            }
            if (position.startsWith(u"super") ||
                (!position.isEmpty() && position.front().isDigit() && position.front() != u'0')) {
                m_raised << name;
            }
            if (const QStringView colour = m_xml.viewOf(u"background-color");
                colour.startsWith(u'#') && colour != u"#ffffff") {
                m_fills.insert(name, static_cast<std::uint8_t>(1 + qChecksum(colour.toLatin1()) % 255));
            }
            if (m_xml.viewOf(u"display") == u"false") {
                m_hidden << name;
            }
        }
    }

    void readWords(Cell& cell)
    {
        int paragraphs = 0;
        for (const int depth = m_xml.depth();
             m_xml.nextWithin(depth, paragraphs > 0 ? &cell.text : nullptr);) {
            const QStringView name = m_xml.name();
            if (name == u"p" || name == u"h") {
                cell.text = paragraphs++ > 0 ? cell.text.trimmed() + u'\n' : QString();
            } else if (name == u"s" || name == u"tab" || name == u"line-break") {
                cell.text += name == u"line-break" ? u'\n' : u' ';
            } else if (name == u"span" || name == u"a") {
                const QString style = m_xml.attribute(u"style-name");
                cell.struck = cell.struck || m_struck.contains(style);
                cell.text += m_raised.contains(style) ? raised(m_xml.text()) : QString();
            } else if (name == u"annotation") {
                m_comment = m_xml.text().simplified();
            } else if (m_xml.depth() == depth + 1) {
                // A drawing.

                m_xml.skip();
            }
            if (cell.text.size() > mostCharacters) {
                refuseLongCell();
            }
        }
    }

    /// `shown` is the number as the sheet prints it.
    static Cell numberCell(double value, const QString& shown)
    {
        static const QRegularExpression parts(R"(^(\D*?)[-\d](?:[\d.,'/\s]*\d)?(?:E[-+]?\d+)?(\s?%)?(.*)$)");
        const auto match = parts.match(shown);
        const bool percent = match.hasCaptured(2);
        const Cell worded = numberAmongWords(match.captured(1), value, match.captured(3));
        if (worded.kind == Cell::Kind::Text) {
            return percent ? numberAmongWords(match.captured(1), 100 * value, u'%' + match.captured(3))
                           : worded;
        }
        // Its own text keeps the figures that it prints, unless the format has rounded them all away.
        const bool prints =
            std::ranges::any_of(shown.section(u'E', 0, 0), [](QChar c) { return c.isDigit() && c != u'0'; });
        return {.text = prints ? shown : worded.text, .number = value, .kind = Cell::Kind::Number};
    }

    Cell readCell(bool columnIsStruck)
    {
        const QString style = m_xml.attribute(u"style-name");
        const QString date = m_xml.attribute(u"date-value").left(10);
        const QString type = m_xml.attribute(u"value-type");
        const bool formula = !m_xml.viewOf(u"formula").isEmpty();
        const QString flag = m_xml.attribute(u"boolean-value");
        bool isNumber = false;
        const double value = m_xml.viewOf(u"value").toDouble(&isNumber);
        Cell cell;
        readWords(cell);
        const bool struck = cell.struck || (style.isEmpty() ? columnIsStruck : m_struck.contains(style));
        if (formula && (cell.text.startsWith(u'#') || cell.text.startsWith("Err:"))) {
            cell.kind = Cell::Kind::Error;
        } else if (isNumber && std::isfinite(value) && type != "string") {
            cell = numberCell(value, cell.text);
        } else if (!date.isEmpty() || type == "time") {
            cell = {.text = date.isEmpty() ? cell.text : date, .kind = Cell::Kind::Date};
        } else if (!flag.isEmpty()) {
            cell = {flag.toUpper()};
        } else if (formula && type.isEmpty() && cell.text.isEmpty()) {
            cell = {.text = Tr::tr("(formula)"), .kind = Cell::Kind::Uncalculated};
        }
        cell.struck = struck;
        cell.fill = m_fills.value(style);
        return cell;
    }

    std::vector<Cell> readCells(Sheet& sheet, int row, QList<QRect>& merges)
    {
        std::vector<Cell> cells;
        int column = 0;
        for (const int depth = m_xml.depth(); m_xml.nextWithin(depth);) {
            const int repeats = countOf(u"number-columns-repeated");
            const QSize span(countOf(u"number-columns-spanned"), countOf(u"number-rows-spanned"));
            // What lies under a merged cell is not shown.
            const bool covered = m_xml.name() != u"table-cell";
            Cell cell = readCell(m_struckColumns.contains(column));
            if (!m_comment.isEmpty()) {
                sheet.comments.insert({row, column}, std::exchange(m_comment, {}));
            }
            for (int i = 0; i < repeats && !covered && !cell.text.trimmed().isEmpty() &&
                            std::ssize(cells) <= mostColumns;
                 ++i) {
                cell.column = column + i;
                cells.push_back(cell);
                if (span != QSize(1, 1)) {
                    merges.append({QPoint(cell.column, row), span});
                }
            }
            column = std::min(column + repeats, farthest);
        }
        return cells;
    }

    /// Returns the row after it and its repeats.
    int readRow(Sheet& sheet, int row, QList<QRect>& merges)
    {
        const int repeats = countOf(u"number-rows-repeated");
        const bool hidden =
            !m_xml.viewOf(u"visibility").isEmpty() && m_xml.viewOf(u"visibility") != u"visible";
        const std::vector<Cell> cells = readCells(sheet, row, merges);
        if (!cells.empty() && std::ssize(sheet.rows) + repeats > mostRows) {
            refuseRows();
        }
        // A few bytes can declare any number of them.
        m_budget -= std::ssize(cells) * repeats;
        if (m_budget < 0) {
            throw Error(Tr::tr("It is over the limit of 20,000,000 cells with content."));
        }
        for (int i = 0; i < repeats && !cells.empty(); ++i) {
            for (const Cell& cell : cells) {
                sheet.add(row + i, cell);
            }
            sheet.rows.back().hidden = hidden;
        }
        return std::min(row + repeats, farthest);
    }

    void readTable(Sheet& sheet)
    {
        constexpr int widest = 16384;
        sheet.name = sheet.caption = m_xml.attribute(u"name");
        sheet.hidden = m_hidden.contains(m_xml.attribute(u"style-name"));
        m_struckColumns.clear();
        QList<QRect> merges;
        int row = 0;
        int column = 0;
        for (const int depth = m_xml.depth(); m_xml.nextWithin(depth);) {
            if (m_xml.name() == u"table-row") {
                row = readRow(sheet, row, merges);
            } else if (m_xml.name() == u"table-column") {
                const int end = std::min(column + countOf(u"number-columns-repeated"), widest);
                for (; column < end && m_struck.contains(m_xml.attribute(u"default-cell-style-name"));
                     ++column) {
                    m_struckColumns << column;
                }
                column = end;
            } else if (m_xml.name() == u"shapes") {
                m_xml.skip();
            }
        }
        spreadMerges(sheet, merges);
    }

    XmlPart m_xml;
    // The names of styles.
    QSet<QString> m_struck;
    QSet<QString> m_raised;
    QSet<QString> m_hidden;
    QHash<QString, std::uint8_t> m_fills;
    QSet<int> m_struckColumns;
    QString m_comment; ///< of the cell just read
    qint64 m_budget = 20'000'000;
};

} // namespace

std::vector<Sheet> readOds(const ZipReader& archive, Progress& progress)
{
    if (archive.has("META-INF/manifest.xml")) {
        for (XmlPart xml(archive, "META-INF/manifest.xml", progress); xml.nextWithin(0);) {
            if (xml.name() == u"encryption-data") {
                throw Error(Tr::tr("This workbook has a password. Open it in your spreadsheet program and "
                                   "save it as .xlsx, with no password."));
            }
        }
    }
    return OdsReader(archive, progress).read();
}

} // namespace lopa
