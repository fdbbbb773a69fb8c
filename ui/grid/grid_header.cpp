#include "ui/grid/grid_header.h"

#include "ui/style/theme.h"

#include <QPainter>

namespace lopa {

GridHeader::GridHeader(Qt::Orientation orientation, const GridModel& model, const CellPainter& cells,
                       QWidget* parent)
    : QHeaderView(orientation, parent), m_model(model), m_cells(cells)
{
    setSectionsClickable(true);
    setMinimumSectionSize(16);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    if (orientation == Qt::Vertical) {
        setSectionResizeMode(QHeaderView::Fixed);
    }
}

void GridHeader::setWidthEm(double width)
{
    m_widthEm = width;
    setVisible(width > 0);
}

QSize GridHeader::sizeHint() const
{
    if (orientation() == Qt::Vertical) {
        return {std::min(qRound(m_widthEm * m_cells.em()), parentWidget()->width() * 9 / 20), 0};
    }
    int height = m_cells.lineHeight();
    for (int section = 0; section < std::min(count(), m_model.columnCount()); ++section) {
        CellLook title = m_model.columns().at(section).title;
        title.bold = true;
        if (!isSectionHidden(section)) {
            height = std::max(height, m_cells.height(title, sectionSize(section)));
        }
    }
    return {0, std::min(height, 4 * m_cells.lineHeight())};
}

void GridHeader::paintEvent(QPaintEvent* event)
{
    m_colors = &colorsOf(*this);
    const int end = length() - offset();
    if (orientation() == Qt::Horizontal) {
        QPainter(viewport()).fillRect(end, 0, width(), height(), m_colors->surface);
        QHeaderView::paintEvent(event);
        const QHash<int, int> places = pinnedPlaces();
        QPainter over(viewport());
        for (auto each = places.cbegin(); each != places.cend(); ++each) {
            paintSection(&over, {*each, 0, sectionSize(each.key()), height()}, each.key());
        }
        return;
    }
    QPainter painter(viewport());
    painter.fillRect(0, end, width(), height(), m_colors->surface);
    for (int section = logicalIndexAt(0);
         section >= 0 && section < m_model.rowCount() && sectionViewportPosition(section) < height();) {
        const GridRow& row = m_model.rows().at(section);
        paintRowTitle(painter, row,
                      blockRect(*this, row, section,
                                {0, sectionViewportPosition(section), width(), sectionSize(section)}));
        section += row.span - row.offset;
    }
    if (paintOver) {
        painter.translate(width(), 0);
        paintOver(painter);
    }
}

void GridHeader::paintSection(QPainter* painter, const QRect& rect, int section) const
{
    const Colors& colors = m_colors ? *m_colors : colorsOf(*this);
    CellLook title = m_model.columns().at(section).title;
    title.bold = true;
    painter->save();
    painter->setClipRect(rect);
    painter->fillRect(rect, colors.derived);
    m_cells.paint(*painter, rect, title, colors);
    paintCellLines(*painter, rect, {}, false, true, colors);
    painter->restore();
}

void GridHeader::paintRowTitle(QPainter& painter, const GridRow& row, const QRect& block) const
{
    const Colors& colors = *m_colors;
    const CellLook title = m_model.rowTitle(row);
    if (row.heading) {
        painter.fillRect(block, colors.window);
        // The view paints the rest of the line.
        m_cells.paint(painter, {0, block.top(), parentWidget()->width(), block.height()}, title, colors);
        painter.fillRect(0, block.bottom(), block.width(), 1, colors.line);
        return;
    }
    // The title of a block that is partly scrolled away stays in view.
    m_cells.paintFilled(painter, block & rect().adjusted(0, 0, 0, block.height()), title,
                        title.fill == Tone::Plain ? colors.derived : colors.fill(title.fill), colors);
    paintCellLines(painter, block, {}, true, std::ranges::any_of(m_model.columns(), &GridColumn::merged),
                   colors);
}

QRect blockRect(const QHeaderView& rows, const GridRow& row, int index, QRect rect)
{
    for (int i = 0; i < row.span; ++i) {
        const int size = rows.sectionSize(index - row.offset + i);
        rect.adjust(0, i < row.offset ? -size : 0, 0, i > row.offset ? size : 0);
    }
    return rect;
}

void paintCellLines(QPainter& painter, const QRect& rect, const GridRow& row, bool merged, bool inBlocks,
                    const Colors& colors)
{
    const bool last = row.offset == row.span - 1;
    painter.fillRect(rect.right(), rect.top(), 1, rect.height(), colors.line);
    if (last || !merged) {
        painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1,
                         last && inBlocks ? colors.strongLine : colors.line);
    }
}

} // namespace lopa
