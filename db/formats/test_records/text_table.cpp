#include "db/formats/test_records/text_table.h"

#include "core/text/number_format.h"
#include "db/formats/spreadsheet/workbook.h"

#include <QStringDecoder>

namespace lopa {
namespace {

TextTable tableOf(const Sheet& sheet, const std::function<bool(const QStringList&)>& isHeading)
{
    constexpr int widest = 100;
    TextTable table{.sheet = sheet.name};
    for (const SheetRow& row : sheet.rows) {
        table.rows.resize(row.index + 1);
        for (const Cell& cell : row.cells) {
            table.rows.back().resize(std::min(cell.column, widest));
            table.rows.back() << (cell.kind == Cell::Kind::Number ? exactText(cell.number) : cell.text);
        }
        if (table.headingRow < 0 && isHeading(table.rows.back())) {
            table.headingRow = row.index;
        }
    }
    return table;
}

} // namespace

QList<TextTable> readTextTables(const QByteArray& bytes,
                                const std::function<bool(const QStringList&)>& isHeading)
{
    QList<TextTable> tables;
    for (const Sheet& sheet : readWorkbook(bytes, [&isHeading](const Sheet& each) {
                                  return tableOf(each, isHeading).headingRow < 0 ? 0 : 1;
                              }).sheets) {
        tables << tableOf(sheet, isHeading);
    }
    return tables;
}

TextTable readTextTable(const QByteArray& bytes, const std::function<bool(const QStringList&)>& isHeading)
{
    const QList<TextTable> tables = readTextTables(bytes, isHeading);
    const auto first =
        std::ranges::find_if(tables, [](const TextTable& each) { return each.headingRow >= 0; });
    return first == tables.end() ? TextTable() : *first;
}

QString narrowed(QString text)
{
    for (QChar& c : text) {
        if (c >= u'！' && c <= u'～') {
            c = QChar(c.unicode() - u'！' + u'!');
        }
    }
    return text;
}

} // namespace lopa
