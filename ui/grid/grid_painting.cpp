#include "ui/grid/grid_canvas.h"

#include "ui/style/theme.h"

#include <QPaintEvent>
#include <QPainter>

namespace lopa {
namespace {

QColor blended(const QColor& under, const QColor& over, float share)
{
    return QColor::fromRgbF(std::lerp(under.redF(), over.redF(), share),
                            std::lerp(under.greenF(), over.greenF(), share),
                            std::lerp(under.blueF(), over.blueF(), share));
}

} // namespace

QRect GridCanvas::cellRect(int row, int column) const
{
    const GridRow& shown = m_model->rows().at(row);
    const QRect own(m_pinned.places.value(column, columnViewportPosition(column)), rowViewportPosition(row),
                    columnWidth(column), rowHeight(row));
    if (shown.heading) {
        return {0, own.top(), viewport()->width(), own.height()};
    }
    return m_model->columns().at(column).merged ? blockRect(*m_titles, shown, row, own) : own;
}

void GridCanvas::paintCell(QPainter& painter, int row, int column, bool inBlocks, const Colors& colors) const
{
    GridRow shown = m_model->rows().at(row);
    const bool merged = m_model->columns().at(column).merged;
    const CellLook look = m_model->look(shown, column);
    const QRect rect = cellRect(row, column);
    bool selected = false;
    for (int i = 0; i < (merged ? shown.span : 1); ++i) {
        selected = selected || selectionModel()->isSelected(
                                   m_model->index(merged ? row - shown.offset + i : row, column));
    }
    const QColor background = selected
                                  ? blended(colors.fill(look.fill), colors.accent, hasFocus() ? 0.12F : 0.06F)
                                  : colors.fill(look.fill);
    QRect room = rect;
    if (merged && rect.top() < 0) {
        // The text of a block that is partly scrolled away stays in view, for as long as all of it can.
        room.setTop(std::clamp(rect.bottom() + 1 - m_cells.height(look, rect.width()), rect.top(), 0));
    }
    m_cells.paintFilled(painter, room, look, background, colors);
    if (merged) {
        shown.offset = shown.span - 1;
    }
    paintCellLines(painter, rect, shown, merged, inBlocks, colors);
}

void GridCanvas::paintEvent(QPaintEvent* /*event*/)
{
    const Colors& colors = colorsOf(*this);
    const QRect view = viewport()->rect();
    QPainter painter(viewport());
    const QRect cells(0, 0, m_headings->length() - m_headings->offset(),
                      m_titles->length() - m_titles->offset());
    for (const QRect& spare : QRegion(view) - cells) {
        painter.fillRect(spare, colors.surface);
    }
    if (m_model->rowCount() == 0) {
        painter.setPen(colors.muted);
        painter.drawText(view.adjusted(16, 4, -16, -4), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
        return;
    }
    m_pinned = m_columns.pinned();
    QList<int> columns = m_columns.shown();
    columns.removeIf([&](int column) {
        return m_pinned.places.contains(column) || columnViewportPosition(column) > m_pinned.right ||
               columnViewportPosition(column) + columnWidth(column) < m_pinned.left;
    });
    paintColumns(painter, columns + m_pinned.places.keys(), colors);
    paintCursor(painter);
}

void GridCanvas::paintColumns(QPainter& painter, const QList<int>& columns, const Colors& colors) const
{
    const QRect view = viewport()->rect();
    const bool inBlocks = std::ranges::any_of(m_model->columns(), &GridColumn::merged);
    const int first = std::max(rowAt(0), 0);
    for (int row = first; row < m_model->rowCount() && rowViewportPosition(row) <= view.bottom(); ++row) {
        const GridRow& shown = m_model->rows().at(row);
        if (shown.heading) {
            const QRect line = cellRect(row, 0);
            painter.fillRect(line, colors.window);
            m_cells.paint(painter, QRect(-viewportMargins().left(), line.top(), width(), line.height()),
                          m_model->rowTitle(shown), colors);
            painter.fillRect(0, line.bottom(), line.width(), 1, colors.line);
            continue;
        }
        for (const int column : columns) {
            if (row == first || shown.offset == 0 || !m_model->columns().at(column).merged) {
                // A pinned cell of several rows is painted once, and the rows that scroll must not cover it.
                const bool clipped = !m_pinned.places.isEmpty() && !m_pinned.places.contains(column) &&
                                     (columnViewportPosition(column) < m_pinned.left ||
                                      columnViewportPosition(column) + columnWidth(column) > m_pinned.right);
                if (clipped) {
                    painter.setClipRect(m_pinned.left, 0, m_pinned.right - m_pinned.left, view.height());
                }
                paintCell(painter, row, column, inBlocks, colors);
                painter.setClipping(false);
            }
        }
        if (!m_pinned.places.isEmpty()) {
            for (const int edge : {m_pinned.left - 1, m_pinned.right}) {
                painter.fillRect(edge, rowViewportPosition(row), 1, rowHeight(row), colors.strongLine);
            }
        }
    }
}

bool GridCanvas::cursorTakesTheRow() const
{
    return currentRow() && (currentRow()->heading || selectionBehavior() == SelectRows);
}

void GridCanvas::updateCursor()
{
    viewport()->update();
    m_titles->viewport()->update();
}

void GridCanvas::paintCursor(QPainter& painter) const
{
    const QModelIndex current = currentIndex();
    if (!current.isValid() || (!hasFocus() && focusPolicy() != Qt::NoFocus) ||
        !selectionModel()->hasSelection()) {
        return;
    }
    QRect frame = cellRect(current.row(), current.column());
    if (cursorTakesTheRow()) {
        frame.setLeft(-viewportMargins().left());
        frame.setRight(viewport()->width() - 1);
    }
    painter.setPen(QPen(colorsOf(*this).accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawRect(frame.adjusted(1, 1, -2, -2));
}

} // namespace lopa
