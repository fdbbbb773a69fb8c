#include "db/formats/spreadsheet/sheet.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include "core/text/words.h"
#include <QStringBuilder>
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

QString SheetRow::text() const
{
    QStringList texts;
    for (const Cell& cell : cells) {
        texts << (cell.fromLeft || cell.fromAbove ? QString() : cell.text);
    }
    return joinFilled(texts, " | ");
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

QPoint Sheet::originOf(int row, int column) const
{
    return origins.isEmpty() ? QPoint(column, row)
                             : origins.value({row, column}, origins.value({row, -1}, {-1, 0}));
}

QString Sheet::place(int row, int column) const
{
    const QPoint at = originOf(row, column);
    if (at.x() < 0) {
        return (name.isEmpty() ? QString() : name + ", ") + Tr::tr("row %1").arg(at.y() + 1);
    }
    return name % QStringView(name.isEmpty() ? u"" : u"!") % columnName(at.x()) % QString::number(at.y() + 1);
}

QString columnName(int column)
{
    static const QStringList letters =
        QString("A B C D E F G H I J K L M N O P Q R S T U V W X Y Z").split(u' ');
    const QString& last = letters.at(column % 26);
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

QString raised(QString text)
{
    for (QChar& c : text) {
        if (const qsizetype place = QStringView(u"0123456789-−").indexOf(c); place >= 0) {
            c = QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻").at(place);
        }
    }
    return text;
}

void spreadMerges(Sheet& sheet, const QList<QRect>& merges)
{
    // Merges that do not overlap cannot cover more than this.
    qint64 budget = std::min<qint64>(std::ssize(sheet.rows) * sheet.columns.size(), 20'000'000);
    for (const QRect& merge : merges) {
        const auto top = std::ranges::lower_bound(sheet.rows, merge.top(), {}, &SheetRow::index);
        if (top == sheet.rows.end() || top->index != merge.top() || !top->at(merge.left())) {
            continue;
        }
        const Cell source = *top->at(merge.left());
        const auto left = std::lower_bound(sheet.columns.cbegin(), sheet.columns.cend(), merge.left());
        for (auto row = top; row != sheet.rows.end() && row->index <= merge.bottom(); ++row) {
            for (auto column = left; column != sheet.columns.cend() && *column <= merge.right(); ++column) {
                if (--budget < 0) {
                    throw Error(Tr::tr(
                        "The file is damaged: its merged cells overlap, or cover over 20,000,000 cells."));
                }
                sheet.add(row->index, {source.text, source.number, *column, source.kind, row != top,
                                       column != left, source.struck});
            }
        }
    }
}

} // namespace lopa
