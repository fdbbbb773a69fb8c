#pragma once

#include "db/import/sheet_choice.h"

namespace lopa {

/// What became of every cell with content, on every sheet.
class Ledger {
public:
    Ledger() = default;
    Ledger(const Workbook& workbook, const ReadSheets& read, const QSet<const Line*>& notChosen,
           const QList<Problem>& problems);

    /// By the places of the row in its sheet, and of the cell in its row.
    Fate fateOf(int sheet, size_t row, size_t cell) const
    {
        return m_fates.at(sheet).at(m_firstCells.at(sheet).at(row) + cell);
    }
    /// A merged cell counts once.
    qsizetype count(Fate fate) const { return m_counts.at(static_cast<size_t>(fate)); }
    qsizetype total() const;
    /// "The file has 40 cells with content: 30 read, …".
    QString text() const;

private:
    void enter(const Sheet& sheet, const RowTable& table, const QHash<int, Fate>& rows);
    void set(const Sheet& sheet, int index, QPoint at, Fate fate);

    std::vector<std::vector<Fate>> m_fates;
    std::vector<std::vector<size_t>> m_firstCells;
    std::array<qsizetype, static_cast<size_t>(Fate::OtherSheet) + 1> m_counts{};
};

} // namespace lopa
