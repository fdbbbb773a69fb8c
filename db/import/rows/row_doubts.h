#pragma once

#include "db/import/rows/body_row.h"
#include "db/import/rows/cell_values.h"

namespace lopa {

/// What a row's unread cells, its place, or the way that its parts fit, say against its figures.
class RowDoubts {
public:
    explicit RowDoubts(const RowTable& table);
    /// Call it for the rows of a scenario in turn, once each has been read.
    void raise(const BodyRow& body, Line& line, CellValues& values);

private:
    void raiseOfColumns(const BodyRow& body, const Line& line, CellValues& values) const;
    void raiseOfPlace(const BodyRow& body, const Line& line, CellValues& values);
    void raiseOfUnread(const SheetRow& row, Line& line, CellValues& values);

    const RowTable& m_table;
    const MappedColumn* m_chance = nullptr; ///< of frequencies that want a count of opportunities
    QList<const MappedColumn*> m_doubted;
    QList<const MappedColumn*> m_standings; ///< in a workbook of our own
    QList<const MappedColumn*> m_results;   ///< left out as such, though they may be inputs
    QList<const MappedColumn*> m_remarks;
    QHash<QString, bool> m_otherUnits;
    bool m_interrupted = false; ///< a remark has stood among the rows of the cause in hand
    bool m_causeHidden = false;
};

} // namespace lopa
