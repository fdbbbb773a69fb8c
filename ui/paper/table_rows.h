#pragma once

#include "ui/paper/composition.h"
#include "ui/paper/typesetter.h"

namespace lopa {

// A table's rows, broken into lines that fit its columns.

inline constexpr double paddingX = 40;
inline constexpr double paddingY = 18;
inline constexpr double markWidth = 92;

inline Face faceOf(const CellLook& cell)
{
    return cell.bold ? Face::Bold : Face::Body;
}

/// A row whose text has been broken into lines. A cell's detail follows its text.
struct SetRow {
    struct Cell {
        const CellLook* look = nullptr;
        double left = 0;
        double width = 0;
        double indent = 0;
        QStringList lines;
        qsizetype firstDetail = 0;
    };
    std::vector<Cell> cells;
    qsizetype lines = 1;

    double height() const { return static_cast<double>(lines) * lineHeightOf(Face::Body) + 2 * paddingY; }
};

SetRow setRow(const Composition::Row& cells, const QList<double>& widths, int leastLines, const QRectF& body,
              Typesetter& type);

/// By their shares, except that a narrow column grows to hold its longest word, at the widest one's expense.
QList<double> columnWidths(const Composition::Grid& grid, double width, Typesetter& type);

} // namespace lopa
