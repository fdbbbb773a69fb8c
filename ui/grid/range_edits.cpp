#include "ui/grid/range_edits.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <set>

namespace lopa {

CellRange::CellRange(const GridModel& model, const QItemSelection& selection, const QList<int>& shownColumns)
    : m_model(model), m_selection(selection), m_shown(shownColumns)
{
    std::set<int> rows;
    std::set<int> columns;
    for (const QItemSelectionRange& range : selection) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            if (!model.rows().at(row).heading) {
                rows.insert(row);
            }
        }
        for (int column = range.left(); column <= range.right(); ++column) {
            columns.insert(column);
        }
    }
    m_rows = {rows.begin(), rows.end()};
    std::ranges::copy_if(shownColumns, std::back_inserter(m_columns),
                         [&columns](int column) { return columns.contains(column); });
}

TextRows CellRange::texts() const
{
    TextRows texts;
    for (const int row : m_rows) {
        QStringList& line = texts.emplace_back();
        const bool continued = m_model.rows().at(row).offset > 0 && row != m_rows.front();
        for (const int column : m_columns) {
            const bool blank = (continued && m_model.columns().at(column).merged) ||
                               !m_selection.contains(m_model.index(row, column));
            line << (blank ? QString() : m_model.copyText(row, column));
        }
    }
    return texts;
}

void CellRange::enterRow(Draft& draft, const GridRow& row, QList<Cell> cells, const QString& place) const
{
    std::ranges::stable_partition(
        cells, [this](const Cell& cell) { return m_model.columns().at(cell.column).pastedFirst; });
    std::ranges::stable_partition(cells, [](const Cell& cell) { return !cell.text.trimmed().isEmpty(); });
    for (const Cell& cell : std::as_const(cells)) {
        // Emptying a cell may shift its neighbours along, so blanks come last and mean the cell as it was
        // shown.
        const bool blank = cell.text.trimmed().isEmpty();
        const auto entry = m_model.entry(blank ? m_model.study() : draft.study(), row, cell.column);
        try {
            if (entry && entry->wholeText() != cell.text) {
                entry->enter(draft, cell.text);
            }
            draft.validate();
        } catch (const Error& error) {
            throw error.at(Tr::tr("Nothing was changed. %1, column “%2”")
                               .arg(place, m_model.columns().at(cell.column).title.text));
        }
    }
}

void CellRange::enterEverywhere(const QString& name, const QList<int>& rows,
                                const std::function<QString(int)>& textFor) const
{
    m_model.document().edit(name, [&](Draft& draft) {
        for (qsizetype i = 0; i < rows.size(); ++i) {
            QList<Cell> cells;
            for (const int column : m_columns) {
                if (m_selection.contains(m_model.index(rows[i], column))) {
                    cells.append({column, textFor(column)});
                }
            }
            enterRow(draft, m_model.rows().at(rows[i]), cells,
                     Tr::tr("Row %1 of the selection").arg(m_rows.size() - rows.size() + i + 1));
        }
    });
}

void CellRange::clear(const QString& name) const
{
    enterEverywhere(name, m_rows, [](int /*column*/) { return QString(); });
}

void CellRange::fillDown() const
{
    if (m_rows.isEmpty()) {
        return;
    }
    int source = m_rows.size() > 1 ? m_rows.front() : m_rows.front() - 1;
    while (source >= 0 && m_model.rows().at(source).heading) {
        --source;
    }
    if (source < 0) {
        return;
    }
    QList<int> targets = m_rows;
    targets.removeOne(source);
    enterEverywhere(Tr::tr("Fill down"), targets,
                    [&](int column) { return m_model.copyText(source, column); });
}

bool CellRange::continuesBlock(const QList<Cell>& cells) const
{
    return std::ranges::all_of(cells, [this](const Cell& cell) {
        return !m_model.columns().at(cell.column).merged || cell.text.trimmed().isEmpty();
    });
}

bool CellRange::spansBlocks(const QList<Cell>& cells) const
{
    const auto merged = std::ranges::count_if(
        cells, [this](const Cell& cell) { return m_model.columns().at(cell.column).merged; });
    return merged > 0 && merged < cells.size();
}

bool CellRange::repeatsBlock(const Study& study, const GridRow& row, const QList<Cell>& cells) const
{
    return std::ranges::all_of(cells, [&](const Cell& cell) {
        const auto entry =
            m_model.columns().at(cell.column).merged ? m_model.entry(study, row, cell.column) : std::nullopt;
        return !entry || cell.text.trimmed().isEmpty() || entry->wholeText() == cell.text.trimmed();
    });
}

QList<CellRange::Cell> CellRange::cellsOf(const QStringList& texts, const QList<int>& columns,
                                          qsizetype ordinal)
{
    if (!texts.mid(columns.size()).join(QString()).trimmed().isEmpty()) {
        throw Error(
            Tr::tr("Nothing was changed. Pasted row %1 has more cells than there are columns from here.")
                .arg(ordinal));
    }
    QList<Cell> cells;
    for (qsizetype i = 0; i < std::min(texts.size(), columns.size()); ++i) {
        cells.append({columns[i], texts[i]});
    }
    return cells;
}

void CellRange::paste(const TextRows& texts) const
{
    if (texts.size() == 1 && texts.front().size() == 1 && !m_rows.isEmpty()) {
        enterEverywhere(Tr::tr("Paste"), m_rows, [&texts](int /*column*/) { return texts.front().front(); });
        return;
    }
    const QList<GridRow>& all = m_model.rows();
    const QList<int> columns =
        m_columns.isEmpty() ? m_shown : m_shown.mid(m_shown.indexOf(m_columns.front()));
    m_model.document().edit(Tr::tr("Paste"), [&](Draft& draft) {
        qsizetype next = m_rows.value(0, static_cast<int>(all.size()));
        std::optional<GridRow> row = all.isEmpty() ? std::nullopt : std::optional(all.back());
        for (qsizetype i = 0; i < texts.size(); ++i) {
            QList<Cell> cells = cellsOf(texts[i], columns, i + 1);
            while (next < all.size() && all[next].heading) {
                ++next;
            }
            // A pasted block keeps its shape: its further rows join it rather than run into the next block.
            const bool continues = continuesBlock(cells);
            const bool inBlocks = i > 0 && spansBlocks(cells);
            if (inBlocks && next < all.size() && all[next].offset > 0 && !continues &&
                !repeatsBlock(draft.study(), all[next], cells)) {
                throw Error(
                    Tr::tr("Nothing was changed. Pasted row %1 starts a scenario, but would land inside one.")
                        .arg(i + 1));
            }
            const bool adds = next >= all.size() || (inBlocks && continues && all[next].offset == 0);
            row = adds ? m_model.appendRow(draft, row ? &*row : nullptr, continues) : all[next++];
            if (!row) {
                throw Error(
                    Tr::tr("Nothing was changed. There are more pasted rows than there are rows from here."));
            }
            // Under a merged cell, a blank means "as above".
            if (i > 0 && row->offset > 0) {
                cells.removeIf([this](const Cell& cell) {
                    return m_model.columns().at(cell.column).merged && cell.text.trimmed().isEmpty();
                });
            }
            enterRow(draft, *row, cells, Tr::tr("Pasted row %1").arg(i + 1));
        }
    });
}

} // namespace lopa
