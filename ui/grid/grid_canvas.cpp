#include "ui/grid/grid_canvas.h"

#include "ui/style/theme.h"

#include <QAccessible>
#include <QPaintEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace lopa {
namespace {

/// Up to this many rows are all fitted; beyond it, only those in view.
constexpr int fewRows = 60;

QColor blended(const QColor& under, const QColor& over, float share)
{
    return QColor::fromRgbF(std::lerp(under.redF(), over.redF(), share),
                            std::lerp(under.greenF(), over.greenF(), share),
                            std::lerp(under.blueF(), over.blueF(), share));
}

} // namespace

GridCanvas::GridCanvas(GridModel* model, const QString& name, const QString& settingsKey)
    : m_model(model), m_cells(font()), m_titles(new GridHeader(Qt::Vertical, *model, m_cells, this)),
      m_headings(new GridHeader(Qt::Horizontal, *model, m_cells, this)),
      m_columns(*m_headings, *model, settingsKey)
{
    model->setParent(this);
    setAccessibleName(name);
    setVerticalHeader(m_titles);
    setHorizontalHeader(m_headings);
    // Fitting lays out and repaints at once. Qt would do both again from a timer.
    disconnect(m_titles, &QHeaderView::sectionResized, this, nullptr);
    setModel(model);
    m_titles->paintOver = [this](QPainter& painter) {
        if (cursorTakesTheRow()) {
            paintCursor(painter);
        }
    };
    setRowTitleWidth(0);
    setShowGrid(false);
    // Otherwise three backgrounds are painted under the cells.
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollMode(ScrollPerPixel);
    connect(model, &GridModel::modelAboutToBeReset, this, &GridCanvas::rememberPlace);
    connect(model, &GridModel::refreshed, this, [this] {
        if (m_place) {
            restorePlace();
        }
        arrange();
        if (QAccessible::isActive()) {
            QAccessibleTableModelChangeEvent event(this, QAccessibleTableModelChangeEvent::DataChanged);
            QAccessible::updateAccessibility(&event);
        }
    });
    connect(&m_columns, &ColumnLayout::userChanged, this, &GridCanvas::arrange, Qt::QueuedConnection);
}

const GridRow* GridCanvas::currentRow() const
{
    return currentIndex().isValid() ? &m_model->rows().at(currentIndex().row()) : nullptr;
}

void GridCanvas::setRowTitleWidth(double em)
{
    m_titles->setWidthEm(em);
}

void GridCanvas::setEmptyText(const QString& text)
{
    m_emptyText = text;
    viewport()->update();
}

int GridCanvas::fullHeight() const
{
    const int bar =
        m_headings->length() > viewport()->width() ? horizontalScrollBar()->sizeHint().height() : 0;
    return (m_headings->isHidden() ? 0 : m_headings->sizeHint().height()) + m_titles->length() + bar +
           2 * frameWidth();
}

void GridCanvas::rememberPlace()
{
    m_fitted.clear();
    Place place{.left = horizontalScrollBar()->value()};
    if (const GridRow* row = currentRow()) {
        place.current = *row;
        place.currentIndex = currentIndex().row();
        place.column = m_model->columns().at(currentIndex().column()).key;
        place.columnIndex = currentIndex().column();
    }
    if (const int top = rowAt(0); top >= 0) {
        place.top = m_model->rows().at(top);
        place.topOffset = -rowViewportPosition(top);
    }
    m_place = place;
}

int GridCanvas::findRow(const std::optional<GridRow>& row, int otherwise) const
{
    const QList<GridRow>& rows = m_model->rows();
    const auto found =
        std::ranges::find_if(rows, [&row](const GridRow& each) { return row && each.isSame(*row); });
    return found == rows.end() ? otherwise : static_cast<int>(found - rows.begin());
}

void GridCanvas::restorePlace()
{
    const Place place = *m_place;
    m_columns.apply(m_cells, viewport()->width());
    const int top = findRow(place.top, -1);
    fitRows(std::max(top, 0));
    {
        const QScopedValueRollback fitting(m_fitting, true);
        updateGeometries();
        verticalScrollBar()->setValue(top < 0 ? 0 : m_titles->sectionPosition(top) + place.topOffset);
        horizontalScrollBar()->setValue(place.left);
    }
    if (place.current && m_model->rowCount() > 0) {
        const int column = m_model->columnOf(place.column);
        const int row = findRow(place.current, std::min(place.currentIndex, m_model->rowCount() - 1));
        // Only if the place in view has gone does the view go to the cursor.
        setAutoScroll(top < 0);
        selectionModel()->setCurrentIndex(
            m_model->index(row,
                           column < 0 ? std::min(place.columnIndex, m_model->columnCount() - 1) : column),
            QItemSelectionModel::ClearAndSelect);
        setAutoScroll(true);
    }
    m_place.reset();
}

void GridCanvas::arrange()
{
    if (m_fitting || restoring()) {
        return;
    }
    if (m_cells.font() != font()) {
        m_cells = CellPainter(font());
    }
    m_columns.apply(m_cells, viewport()->width());
    fitRows(std::max(rowAt(0), 0));
    QList<CellLook> titles;
    std::ranges::transform(m_model->columns(), std::back_inserter(titles), &GridColumn::title);
    if (std::exchange(m_columnTitles, titles) != titles) {
        m_headings->viewport()->update();
    }
    m_titles->viewport()->update();
    viewport()->update();
    Q_EMIT arranged();
}

/// Returns the block's height.
int GridCanvas::fitBlock(int first, const QList<int>& columns)
{
    const QList<GridRow>& rows = m_model->rows();
    const int tallest = 16 * m_cells.lineHeight();
    if (rows[first].heading) {
        setRowHeight(first, m_cells.lineHeight() + 1);
        return rowHeight(first);
    }
    int merged = m_titles->isHidden()
                     ? 0
                     : m_cells.height(m_model->rowTitle(rows[first]), m_titles->sizeHint().width());
    QList<int> heights(rows[first].span, m_cells.lineHeight() + 1);
    for (const int column : columns) {
        const auto needed = [&](int row) {
            return std::min(tallest, m_cells.height(m_model->look(rows[row], column), columnWidth(column)));
        };
        if (m_model->columns().at(column).merged) {
            merged = std::max(merged, needed(first));
        }
        for (int i = 0; i < heights.size() && !m_model->columns().at(column).merged; ++i) {
            heights[i] = std::max(heights[i], needed(first + i));
        }
    }
    const int own = std::reduce(heights.begin(), heights.end());
    const int count = static_cast<int>(heights.size());
    const int extra = (std::max(0, merged - own) + count - 1) / count;
    for (int i = 0; i < count; ++i) {
        setRowHeight(first + i, heights[i] + extra);
    }
    return own + count * extra;
}

void GridCanvas::fitRows(int first)
{
    if (m_fitting) {
        return;
    }
    QList<int> widths{m_cells.em(), m_cells.lineHeight(), m_titles->sizeHint().width()};
    for (int column = 0; column < m_headings->count(); ++column) {
        widths << columnWidth(column);
    }
    if (std::exchange(m_fittedWidths, widths) != widths) {
        m_fitted.clear();
    }
    m_fitted.removeIf([&](const auto& block) {
        return !block->edition || std::abs(block.key() - first) > fewRows ||
               block->edition != m_model->editionOf(m_model->rows().at(block.key()));
    });
    fitNewRows(first);
}

void GridCanvas::fitNewRows(int first)
{
    const QList<GridRow>& rows = m_model->rows();
    if (m_fitting || m_titles->count() != rows.size()) {
        return;
    }
    const QScopedValueRollback fitting(m_fitting, true);
    const bool all = rows.size() <= fewRows;
    const QList<int> columns = m_columns.shown();
    // The first block may be mostly above the view, so it does not count toward filling it.
    int filled = -1;
    for (int row = all ? 0 : first - rows[first].offset;
         row < rows.size() && (all || filled < viewport()->height()); row += rows[row].span) {
        if (!m_fitted.contains(row)) {
            m_fitted.insert(row, {fitBlock(row, columns), m_model->editionOf(rows[row])});
        }
        filled = filled < 0 ? 0 : filled + m_fitted.value(row).height;
    }
    const QList<int> measures{m_titles->length(), m_headings->length(), m_titles->sizeHint().width(),
                              m_headings->sizeHint().height(), m_cells.lineHeight()};
    if (std::exchange(m_measures, measures) != measures) {
        updateGeometries();
        verticalScrollBar()->setSingleStep(m_cells.lineHeight());
    }
}

void GridCanvas::scrollTo(const QModelIndex& index, ScrollHint hint)
{
    if (!isVisible() || viewport()->height() < m_cells.lineHeight()) {
        return;
    }
    // Rows grow as they come into view, which may push the cell out of it again.
    for (int pass = 0; pass < 4; ++pass) {
        const int before = verticalScrollBar()->value();
        QTableView::scrollTo(index, hint);
        if (verticalScrollBar()->value() == before) {
            break;
        }
    }
}

void GridCanvas::resizeEvent(QResizeEvent* event)
{
    QTableView::resizeEvent(event);
    // A scroll bar can appear in the middle of fitting.
    if (m_fitting) {
        QMetaObject::invokeMethod(this, &GridCanvas::arrange, Qt::QueuedConnection);
    }
    arrange();
}

void GridCanvas::changeEvent(QEvent* event)
{
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        arrange();
        if (hasFocus()) {
            QMetaObject::invokeMethod(this, [this] { scrollTo(currentIndex()); }, Qt::QueuedConnection);
        }
    }
}

void GridCanvas::focusInEvent(QFocusEvent* event)
{
    // Qt's own finds a first cell, but also repaints the headings and scroll bars, after every edit.
    if (currentIndex().isValid()) {
        updateCursor();
    } else {
        QTableView::focusInEvent(event);
    }
}

void GridCanvas::focusOutEvent(QFocusEvent* event)
{
    QTableView::focusOutEvent(event);
    updateCursor();
}

void GridCanvas::scrollContentsBy(int dx, int dy)
{
    QTableView::scrollContentsBy(dx, dy);
    if (dy != 0 && m_model->rowCount() > fewRows) {
        fitNewRows(std::max(rowAt(0), 0));
    }
    m_titles->viewport()->update();
    viewport()->update();
    Q_EMIT arranged();
}

void GridCanvas::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    updateCursor();
}

void GridCanvas::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTableView::selectionChanged(selected, deselected);
    updateCursor();
}

QRect GridCanvas::cellRect(int row, int column) const
{
    const GridRow& shown = m_model->rows().at(row);
    const QRect own(columnViewportPosition(column), rowViewportPosition(row), columnWidth(column),
                    rowHeight(row));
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
    painter.fillRect(rect, selected
                               ? blended(colors.fill(look.fill), colors.accent, hasFocus() ? 0.12F : 0.06F)
                               : colors.fill(look.fill));
    QRect room = rect;
    if (merged && rect.top() < 0) {
        // The text of a block that is partly scrolled away stays in view, for as long as all of it can.
        room.setTop(std::clamp(rect.bottom() + 1 - m_cells.height(look, rect.width()), rect.top(), 0));
    }
    m_cells.paint(painter, room, look, colors);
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
    QList<int> columns = m_columns.shown();
    columns.removeIf([&](int column) {
        return columnViewportPosition(column) > view.right() ||
               columnViewportPosition(column) + columnWidth(column) < 0;
    });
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
        for (const int column : std::as_const(columns)) {
            if (row == first || shown.offset == 0 || !m_model->columns().at(column).merged) {
                paintCell(painter, row, column, inBlocks, colors);
            }
        }
    }
    paintCursor(painter);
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
