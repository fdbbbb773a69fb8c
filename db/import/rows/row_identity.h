#pragma once

#include "db/import/rows/cell_values.h"
#include "db/import/rows/row_fields.h"

namespace lopa {

/// Decides which scenario, and which cause of it, each row belongs to.
class RowIdentity : RowFields {
public:
    RowIdentity(const RowTable& table, CellValues& values, bool wide);

    /// Call it for each row in turn.
    void identify(const SheetRow& row, const Line& previous, Line& line)
    {
        identifyScenario(row, previous, line);
        identifyCause(row, previous, line);
        m_above = &row;
    }

    /// Those that state the cause above them again, and were taken as more of it.
    int pooledRows() const { return m_pooled; }

private:
    bool continuesWithBlanks(const Sheet& sheet, const Mapping& mapping) const;
    void identifyScenario(const SheetRow& row, const Line& previous, Line& line) const;
    QString keyByNumber(const SheetRow& row, const Line& previous, const Scenario& own) const;
    QString keyByWords(const SheetRow& row, const Line& previous, const Line& line);
    /// Whether the row says that its cause is another, though it has the words of the one above.
    bool setsApart(const SheetRow& row) const;
    /// Raises a doubt if more than blanks and repeats speak against its being more of the cause above.
    void doubtJoining(const SheetRow& row);
    void identifyCause(const SheetRow& row, const Line& previous, Line& line);

    bool m_hazop;
    bool m_wide;
    bool m_statesCausesOnce;
    int m_pooled = 0;
    QString m_own;          ///< in keys that must not match those of another table
    QList<int> m_equipment; ///< columns that say which item a cause is of
    QList<int> m_others;    ///< columns that might
    const SheetRow* m_above = nullptr;
    CellValues& m_values;
    QHash<QString, int> m_repeats;
};

} // namespace lopa
