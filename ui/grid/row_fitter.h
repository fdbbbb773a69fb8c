#pragma once

#include "ui/grid/column_layout.h"
#include "ui/grid/grid_header.h"

#include <QTableView>

namespace lopa {

/// Fits a grid's rows to their text, and remembers which need not be measured again.
class RowFitter {
public:
    /// Up to this many rows are all fitted; beyond it, only those in view.
    static constexpr int fewRows = 60;

    RowFitter(QTableView& view, const GridModel& model, const CellPainter& cells, const ColumnLayout& columns)
        : m_view(view), m_model(model), m_cells(cells), m_columns(columns)
    {
    }

    void forgetAll() { m_fitted.clear(); }
    /// Forgets the rows that are far from row `first`, or whose text or widths may have changed.
    void forgetOutdated(int first);
    /// Fits those not yet fitted, from row `first` to the foot of the view.
    void fitFrom(int first);

private:
    struct Block {
        int height = 0;
        std::optional<size_t> edition;
    };

    int fitBlock(int first, const QList<int>& columns);

    QTableView& m_view;
    const GridModel& m_model;
    const CellPainter& m_cells;
    const ColumnLayout& m_columns;
    QHash<int, Block> m_fitted; ///< by each block's first row
    QList<int> m_fittedWidths;
};

} // namespace lopa
