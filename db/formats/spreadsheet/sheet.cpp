#include "db/formats/spreadsheet/sheet.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <algorithm>

namespace lopa {

const Cell* SheetRow::at(int column) const
{
    // Most rows have no blanks.
    if (column >= 0 && column < std::ssize(cells) && cells[column].column == column) {
        return &cells[column];
    }
    const auto found = std::ranges::lower_bound(cells, column, {}, &Cell::column);
    return found != cells.end() && found->column == column ? &*found : nullptr;
}

void Sheet::add(int row, Cell cell)
{
    if (cell.text.size() > mostCharacters) {
        refuseLongCell(place(row, cell.column));
    }
    cell.text = std::move(cell.text).trimmed();
    if (cell.text.isEmpty()) {
        return;
    }
    if (const auto known = std::lower_bound(columns.cbegin(), columns.cend(), cell.column);
        known == columns.cend() || *known != cell.column) {
        if (columns.size() == mostColumns) {
            throw Error(Tr::tr("It is over the limit of 1,000 columns with content."));
        }
        columns.insert(known, cell.column);
    }
    auto into = !rows.empty() && rows.back().index == row
                    ? rows.end() - 1
                    : std::ranges::lower_bound(rows, row, {}, &SheetRow::index);
    if (into == rows.end() || into->index != row) {
        if (std::ssize(rows) == mostRows) {
            refuseRows();
        }
        const size_t usual = rows.empty() ? 0 : rows.back().cells.size();
        into = rows.insert(into, SheetRow{row});
        into->cells.reserve(std::min<size_t>(usual, 32));
    }
    const auto before = std::ranges::lower_bound(into->cells, cell.column, {}, &Cell::column);
    if (before != into->cells.end() && before->column == cell.column) {
        *before = std::move(cell);
    } else {
        into->cells.insert(before, std::move(cell));
    }
}

void Sheet::setText(int row, int column, const QString& text)
{
    if (const auto found = std::ranges::lower_bound(rows, row, {}, &SheetRow::index);
        found != rows.end() && found->index == row) {
        std::erase_if(found->cells, [column](const Cell& cell) { return cell.column == column; });
    }
    add(row, {.text = text, .column = column});
}

QString Sheet::place(int row, int column) const
{
    if (column < 0) {
        return (name.isEmpty() ? QString() : name + ", ") + Tr::tr("row %1").arg(row + 1);
    }
    return (name.isEmpty() ? QString() : name + u'!') + columnName(column) + QString::number(row + 1);
}

QString columnName(int column)
{
    const QString last(QChar(u'A' + column % 26));
    return column < 26 ? last : columnName(column / 26 - 1) + last;
}

void refuseRows()
{
    throw Error(Tr::tr("It is over the limit of 1,000,000 rows."));
}

void refuseLongCell(const QString& place)
{
    const QString message = Tr::tr("A cell is over the limit of 32,767 characters.");
    throw Error(place.isEmpty() ? message : place + ": " + message);
}

} // namespace lopa
