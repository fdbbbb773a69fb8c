#pragma once

#include "ui/grid/column_layout.h"
#include "ui/grid/grid_header.h"
#include "ui/grid/row_fitter.h"

#include <QTableView>

namespace lopa {

/// The showing half of a grid: it paints a GridModel, fits the rows in view to their text, and keeps its
/// place when rows and columns come and go.
class GridCanvas : public QTableView {
    Q_OBJECT

public:
    /// Takes the model. `name` is for screen readers; under `settingsKey` the columns are remembered.
    GridCanvas(GridModel* model, const QString& name, const QString& settingsKey);

    GridModel& grid() const { return *m_model; }
    ColumnLayout& columnLayout() { return m_columns; }
    const ColumnLayout& columnLayout() const { return m_columns; }
    const CellPainter& cells() const { return m_cells; }
    /// Null if there is none.
    const GridRow* currentRow() const;

    void setRowTitleWidth(double em);
    /// What to do next, shown while there are no rows.
    void setEmptyText(const QString& text);
    /// The height that shows every row.
    int fullHeight() const;

    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;
    QRect visualRect(const QModelIndex& index) const override;
    QModelIndex indexAt(const QPoint& point) const override;

Q_SIGNALS:
    /// Rows or columns may have moved or changed size.
    void arranged();

protected:
    /// Whether the cursor is being put back after a change, rather than moved by the user.
    bool restoring() const { return m_place.has_value(); }

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    /// Qt's own asks the window system where the mouse is, for a hover that is not shown here.
    void verticalScrollbarValueChanged(int /*value*/) override {}
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    struct Place {
        std::optional<GridRow> current;
        int currentIndex = 0;
        QString column;
        int columnIndex = 0;
        std::optional<GridRow> top;
        int topOffset = 0;
        int left = 0;
    };

    void rememberPlace();
    void restorePlace();
    int findRow(const std::optional<GridRow>& row, int otherwise) const;
    void arrange();
    void fitRows(int first);
    void fitNewRows(int first);

    void paintColumns(QPainter& painter, const QList<int>& columns, const Colors& colors) const;
    void paintCell(QPainter& painter, int row, int column, bool inBlocks, const Colors& colors) const;
    void paintCursor(QPainter& painter) const;
    bool cursorTakesTheRow() const;
    void updateCursor();
    QRect cellRect(int row, int column) const;

    GridModel* m_model;
    CellPainter m_cells;
    GridHeader* m_titles;
    GridHeader* m_headings;
    ColumnLayout m_columns;
    RowFitter m_rows;
    QString m_emptyText;
    std::optional<Place> m_place;

    bool m_fitting = false;
    QList<int> m_measures; ///< those that the scroll bars and headers were last laid out for
    QList<CellLook> m_columnTitles;
    ColumnLayout::Pinned m_pinned; ///< as of the last paint
};

} // namespace lopa
