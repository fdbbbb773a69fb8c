#pragma once

#include "core/text/delimited.h"
#include "ui/grid/grid_model.h"

#include <QItemSelection>

namespace lopa {

/// The selected cells of a grid, with its columns as the user sees them. Each edit is one undo step, and
/// throws Error, naming the cell, if any part of it is refused.
class CellRange {
public:
    CellRange(const GridModel& model, const QItemSelection& selection, const QList<int>& shownColumns);

    const QList<int>& rows() const { return m_rows; }

    TextRows texts() const;
    void clear(const QString& name) const;
    /// From the top row; or if one row is selected, from the row above.
    void fillDown() const;
    /// From the top left cell on. One value fills the whole selection.
    void paste(const TextRows& texts) const;

private:
    struct Cell {
        int column = 0;
        QString text;
    };

    static QList<Cell> cellsOf(const QStringList& texts, const QList<int>& columns, qsizetype ordinal);
    void enterRow(Draft& draft, const GridRow& row, QList<Cell> cells, const QString& place) const;
    void enterEverywhere(const QString& name, const QList<int>& rows,
                         const std::function<QString(int column)>& textFor) const;
    bool continuesBlock(const QList<Cell>& cells) const;
    bool spansBlocks(const QList<Cell>& cells) const;
    bool repeatsBlock(const Study& study, const GridRow& row, const QList<Cell>& cells) const;

    const GridModel& m_model;
    QItemSelection m_selection;
    QList<int> m_shown;
    QList<int> m_rows;
    QList<int> m_columns;
};

} // namespace lopa
