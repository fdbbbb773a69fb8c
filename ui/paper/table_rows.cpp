#include "ui/paper/table_rows.h"

#include <cmath>

namespace lopa {
namespace {

/// Text stands clear of figures that end just before it.
double insetOf(const Composition::Row& row, qsizetype column)
{
    return column > 0 && row[column - 1].numeric && !row[column].numeric ? 2.5 * paddingX : paddingX;
}

double indentOf(const Composition::Row& row, qsizetype column)
{
    return insetOf(row, column) + (row[column].mark == Mark::None ? 0 : markWidth);
}

} // namespace

SetRow setRow(const Composition::Row& cells, const QList<double>& widths, int leastLines, const QRectF& body,
              Typesetter& type)
{
    SetRow row{.lines = leastLines};
    row.cells.reserve(cells.size());
    double left = body.left();
    for (qsizetype i = 0; i < cells.size(); left += widths[i++]) {
        SetRow::Cell cell{&cells[i], left, cells.size() == 1 ? body.width() : widths[i], indentOf(cells, i)};
        const double room = cell.width - cell.indent - paddingX;
        cell.lines = type.wrap(cells[i].text, faceOf(cells[i]), room);
        cell.firstDetail = cell.lines.size();
        cell.lines += type.wrap(cells[i].detail, Face::Small, room);
        row.lines = std::max(row.lines, cell.lines.size());
        row.cells.push_back(std::move(cell));
    }
    return row;
}

QList<double> columnWidths(const Composition::Grid& grid, double width, Typesetter& type)
{
    double shares = 0;
    for (const Composition::Column& column : grid.columns) {
        shares += column.share;
    }
    QList<double> widths;
    for (const Composition::Column& column : grid.columns) {
        widths << std::floor(width * column.share / shares);
    }
    const qsizetype widest = std::ranges::max_element(widths) - widths.begin();
    const double narrow = width / 6;
    const auto fit = [&](const Composition::Row& row) {
        for (qsizetype i = 0; row.size() > 1 && i < row.size(); ++i) {
            if (i == widest || widths[i] >= narrow) {
                continue;
            }
            const double wanted =
                std::ceil(type.widestWord(row[i].text, faceOf(row[i])) + indentOf(row, i) + paddingX + 1);
            const double growth =
                std::max(0.0, std::min(std::min(wanted, narrow) - widths[i], widths[widest] - narrow));
            widths[i] += growth;
            widths[widest] -= growth;
        }
    };
    fit(grid.headings());
    std::ranges::for_each(grid.rows, fit);
    return widths;
}

} // namespace lopa
