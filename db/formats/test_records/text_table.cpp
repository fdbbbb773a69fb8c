#include "db/formats/test_records/text_table.h"

#include "core/text/number_format.h"
#include "db/formats/spreadsheet/workbook.h"

#include <QStringDecoder>

namespace lopa {
namespace {

TextTable tableOf(const Sheet& sheet, const std::function<bool(const QStringList&)>& isHeading)
{
    constexpr int widest = 100;
    TextTable table;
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

TextTable readTextTable(const QByteArray& bytes, const std::function<bool(const QStringList&)>& isHeading)
{
    for (const Sheet& sheet : readWorkbook(bytes, [&isHeading](const Sheet& each) {
                                  return tableOf(each, isHeading).headingRow < 0 ? 0 : 1;
                              }).sheets) {
        if (TextTable table = tableOf(sheet, isHeading); table.headingRow >= 0) {
            return table;
        }
    }
    return {};
}

} // namespace lopa
