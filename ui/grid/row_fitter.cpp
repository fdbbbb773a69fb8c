#include "ui/grid/row_fitter.h"

#include <numeric>

namespace lopa {

/// Returns the block's height.
int RowFitter::fitBlock(int first, const QList<int>& columns)
{
    const QList<GridRow>& rows = m_model.rows();
    const int tallest = 16 * m_cells.lineHeight();
    if (rows[first].heading) {
        m_view.setRowHeight(first, m_cells.lineHeight() + 1);
        return m_view.rowHeight(first);
    }
    int merged =
        m_view.verticalHeader()->isHidden()
            ? 0
            : m_cells.height(m_model.rowTitle(rows[first]), m_view.verticalHeader()->sizeHint().width());
    QList<int> heights(rows[first].span, m_cells.lineHeight() + 1);
    for (const int column : columns) {
        const auto needed = [&](int row) {
            return std::min(tallest,
                            m_cells.height(m_model.look(rows[row], column), m_view.columnWidth(column)));
        };
        if (m_model.columns().at(column).merged) {
            merged = std::max(merged, needed(first));
        }
        for (int i = 0; i < heights.size() && !m_model.columns().at(column).merged; ++i) {
            heights[i] = std::max(heights[i], needed(first + i));
        }
    }
    const int own = std::reduce(heights.begin(), heights.end());
    const int count = static_cast<int>(heights.size());
    const int extra = (std::max(0, merged - own) + count - 1) / count;
    for (int i = 0; i < count; ++i) {
        m_view.setRowHeight(first + i, heights[i] + extra);
    }
    return own + count * extra;
}

void RowFitter::forgetOutdated(int first)
{
    QList<int> widths{m_cells.em(), m_cells.lineHeight(), m_view.verticalHeader()->sizeHint().width()};
    for (int column = 0; column < m_view.horizontalHeader()->count(); ++column) {
        widths << m_view.columnWidth(column);
    }
    if (std::exchange(m_fittedWidths, widths) != widths) {
        m_fitted.clear();
    }
    m_fitted.removeIf([&](const auto& block) {
        return !block->edition || std::abs(block.key() - first) > fewRows ||
               block->edition != m_model.editionOf(m_model.rows().at(block.key()));
    });
}

void RowFitter::fitFrom(int first)
{
    const QList<GridRow>& rows = m_model.rows();
    const bool all = rows.size() <= fewRows;
    const QList<int> columns = m_columns.shown();
    // The first block may be mostly above the view, so it does not count toward filling it.
    int filled = -1;
    for (int row = all ? 0 : first - rows[first].offset;
         row < rows.size() && (all || filled < m_view.viewport()->height()); row += rows[row].span) {
        if (!m_fitted.contains(row)) {
            m_fitted.insert(row, {fitBlock(row, columns), m_model.editionOf(rows[row])});
        }
        filled = filled < 0 ? 0 : filled + m_fitted.value(row).height;
    }
}

} // namespace lopa
