#include "ui/grid/grid_canvas.h"

#include <QAccessible>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace lopa {

GridCanvas::GridCanvas(GridModel* model, const QString& name, const QString& settingsKey)
    : m_model(model), m_cells(font()), m_titles(new GridHeader(Qt::Vertical, *model, m_cells, this)),
      m_headings(new GridHeader(Qt::Horizontal, *model, m_cells, this)),
      m_columns(*m_headings, *model, settingsKey), m_rows(*this, *model, m_cells, m_columns)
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
    m_headings->pinnedPlaces = [this] { return m_columns.pinned().places; };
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
    m_rows.forgetAll();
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

void GridCanvas::fitRows(int first)
{
    if (m_fitting) {
        return;
    }
    m_rows.forgetOutdated(first);
    fitNewRows(first);
}

void GridCanvas::fitNewRows(int first)
{
    if (m_fitting || m_titles->count() != m_model->rowCount()) {
        return;
    }
    const QScopedValueRollback fitting(m_fitting, true);
    m_rows.fitFrom(first);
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
    const int left = horizontalScrollBar()->value();
    for (int pass = 0; pass < 4; ++pass) {
        const int before = verticalScrollBar()->value();
        QTableView::scrollTo(index, hint);
        if (verticalScrollBar()->value() == before) {
            break;
        }
    }
    if (const ColumnLayout::Pinned pinned = m_columns.pinned(); index.isValid() && !pinned.places.isEmpty()) {
        const int from = m_headings->sectionPosition(index.column());
        const int shown =
            std::min(std::max(left, from + columnWidth(index.column()) - pinned.right), from - pinned.left);
        // A pinned column is always in view, so going to it shows its neighbours.
        const int neighbours = pinned.places.value(index.column()) < pinned.left ? 0 : left;
        horizontalScrollBar()->setValue(pinned.places.contains(index.column()) ? neighbours : shown);
    }
}

QRect GridCanvas::visualRect(const QModelIndex& index) const
{
    QRect rect = QTableView::visualRect(index);
    if (rect.isValid()) {
        rect.moveLeft(m_columns.placeOf(index.column()));
    }
    return rect;
}

QModelIndex GridCanvas::indexAt(const QPoint& point) const
{
    const QHash<int, int> places = m_columns.pinned().places;
    for (auto each = places.cbegin(); each != places.cend(); ++each) {
        if (point.x() >= *each && point.x() < *each + columnWidth(each.key())) {
            return m_model->index(rowAt(point.y()), each.key());
        }
    }
    return QTableView::indexAt(point);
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
    if (dy != 0 && m_model->rowCount() > RowFitter::fewRows) {
        fitNewRows(std::max(rowAt(0), 0));
    }
    if (dx != 0) {
        m_headings->viewport()->update();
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

} // namespace lopa
