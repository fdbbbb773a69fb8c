#include "db/import/ledger.h"

#include "core/text/tr.h"
#include <numeric>

namespace lopa {
namespace {

Fate fateUnder(Role role)
{
    if (isUnread(role)) {
        return role == Role::Notes ? Fate::Note : Fate::LeftOut;
    }
    return role == Role::SheetFrequency || role == Role::SheetGap ? Fate::Compared : Fate::Read;
}

} // namespace

Ledger::Ledger(const Workbook& workbook, const ReadSheets& read, const QSet<const Line*>& notChosen,
               const QList<Problem>& problems)
{
    for (const Sheet& sheet : workbook.sheets) {
        size_t cells = 0;
        std::vector<size_t>& firsts = m_firstCells.emplace_back();
        for (const SheetRow& row : sheet.rows) {
            firsts.push_back(std::exchange(cells, cells + row.cells.size()));
        }
        m_fates.emplace_back(cells, Fate::OtherSheet);
    }
    std::vector<QHash<int, Fate>> rows = read.passedOver;
    for (const Line* line : notChosen) {
        rows.at(line->table - read.tables.data()).insert(line->row, Fate::NotChosen);
    }
    for (size_t i = 0; i < rows.size(); ++i) {
        const RowTable& table = read.tables[i];
        if (!read.leftOut.contains(table.sheet)) {
            std::ranges::replace(m_fates[table.sheet], Fate::OtherSheet, Fate::Title);
            enter(workbook.sheets[table.sheet], table, rows[i]);
        }
    }
    for (const Problem& each : problems) {
        if (each.sheet >= 0) {
            set(workbook.sheets[each.sheet], each.sheet, {each.column, each.row}, Fate::Reported);
        }
    }
    for (size_t i = 0; i < workbook.sheets.size(); ++i) {
        auto fate = m_fates[i].begin();
        for (const SheetRow& row : workbook.sheets[i].rows) {
            for (const Cell& cell : row.cells) {
                m_counts.at(static_cast<size_t>(*fate++)) +=
                    cell.fromLeft || (cell.fromAbove && !cell.ditto) ? 0 : 1;
            }
        }
    }
}

void Ledger::set(const Sheet& sheet, int index, QPoint at, Fate fate)
{
    const auto row = std::ranges::lower_bound(sheet.rows, at.y(), {}, &SheetRow::index);
    if (const Cell* cell = row != sheet.rows.end() && row->index == at.y() ? row->at(at.x()) : nullptr) {
        m_fates[index][m_firstCells[index][row - sheet.rows.begin()] + (cell - row->cells.data())] = fate;
    }
}

void Ledger::enter(const Sheet& sheet, const RowTable& table, const QHash<int, Fate>& rows)
{
    QHash<int, Fate> columns;
    for (const MappedColumn& each : table.mapping.columns) {
        columns.insert(each.column, fateUnder(each.role));
    }
    for (const QPoint label : table.labels) {
        set(sheet, table.sheet, label, Fate::Heading);
    }
    auto next = m_fates[table.sheet].begin();
    for (qsizetype i = 0; i < std::ssize(table.cells->rows); ++i) {
        const SheetRow& row = table.cells->rows[i];
        const bool heading = i >= table.mapping.firstHeading && i < table.mapping.firstData;
        const bool body = !heading && !rows.contains(row.index);
        const Fate ofRow = rows.value(row.index, Fate::Heading);
        for (const Cell& cell : row.cells) {

            const Fate own = cell.kind == Cell::Kind::Text && saysNothing(cell.text)
                                 ? Fate::Nothing
                                 : columns.value(cell.column);
            const Fate fate = body ? own : ofRow;
            if (table.layout == Layout::Rows) {
                *next++ = fate;
            } else {
                set(sheet, table.sheet, table.cells->originOf(row.index, cell.column), fate);
            }
        }
    }
}

qsizetype Ledger::total() const
{
    return std::accumulate(m_counts.begin(), m_counts.end(), qsizetype{0});
}

QString Ledger::text() const
{
    std::array<QStringList, 2> parts;
    for (size_t i = 0; i < m_counts.size(); ++i) {
        if (const auto fate = static_cast<Fate>(i); count(fate) > 0) {
            parts.at(isPassedOver(fate) ? 1 : 0) << QString("%1 %2").arg(count(fate)).arg(fateText(fate));
        }
    }
    return Tr::tr("Cells: The file has %1 with content: %2.").arg(total()).arg(parts[0].join(", ")) +
           (parts[1].isEmpty() ? QString() : Tr::tr(" Passed over: %1.").arg(parts[1].join(", ")));
}

} // namespace lopa
