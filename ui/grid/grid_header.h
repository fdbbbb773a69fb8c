#pragma once

#include "ui/grid/cell_painter.h"
#include "ui/grid/grid_model.h"

#include <QHeaderView>

namespace lopa {

/// Column headings, or the row titles that stay in view, painted as cells are.
class GridHeader : public QHeaderView {
public:
    GridHeader(Qt::Orientation orientation, const GridModel& model, const CellPainter& cells,
               QWidget* parent);

    /// For row titles.
    void setWidthEm(double width);
    QSize sizeHint() const override;

    /// Paints on top of the row titles, in the view's coordinates.
    std::function<void(QPainter&)> paintOver;
    /// Where the headings of pinned columns go.
    std::function<QHash<int, int>()> pinnedPlaces;

protected:
    void paintEvent(QPaintEvent* event) override;
    /// Of a column; a row title is painted once for its whole block.
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;

private:
    void paintRowTitle(QPainter& painter, const GridRow& row, const QRect& block) const;

    const GridModel& m_model;
    const CellPainter& m_cells;
    const Colors* m_colors = nullptr; ///< as of the last paint
    double m_widthEm = 0;
};

/// The rectangle of all the rows in this row's block, given the row's own.
QRect blockRect(const QHeaderView& rows, const GridRow& row, int index, QRect rect);

/// The lines below and to the right of a cell. Within a block they are fainter, or for a merged cell left
/// out.
void paintCellLines(QPainter& painter, const QRect& rect, const GridRow& row, bool merged, bool inBlocks,
                    const Colors& colors);

} // namespace lopa
