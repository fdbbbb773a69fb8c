#pragma once

#include "db/import/rows/cell_values.h"
#include "db/import/rows/row_fields.h"

namespace lopa {

/// Tells the rows of a table's body from its titles, totals, remarks and repeated headings.
class RowSorter : RowFields {
public:
    /// It reads what stands above the headings at once.
    RowSorter(const RowTable& table, CellValues& values, Lines& into);

    enum class Kind : std::uint8_t { Body, Node, Total, Remark, Other };
    /// Call it for each row under the headings in turn. One that is passed over is accounted for here.
    Kind sort(qsizetype position);

    /// Those that titles and remarks raise for the whole table.
    const QList<Doubt>& doubts() const { return m_doubts; }

private:
    Kind leave(const SheetRow& row, Fate fate, const QString& why, Kind kind = Kind::Other);
    void readPreamble(const SheetRow& row);
    qsizetype endOfTable() const;
    bool repeatsHeadings(const SheetRow& row) const;
    Kind sortLoneCell(const SheetRow& row);
    bool startsOtherTable(const SheetRow& row) const;

    const Sheet& m_sheet;
    const Mapping& m_mapping;
    CellValues& m_values;
    Lines& m_read;
    qsizetype m_end = endOfTable();
    bool m_otherTable = false;
    QList<Doubt> m_doubts;
};

/// Whether words such as "All frequencies are per month" would change what the figures mean.
bool speaksOfAnotherUnit(const QString& text);

} // namespace lopa
