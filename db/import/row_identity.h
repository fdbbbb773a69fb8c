#pragma once

#include "db/import/cell_values.h"
#include "db/import/row_fields.h"

namespace lopa {

/// Decides which scenario, and which cause of it, each row belongs to.
class RowIdentity : RowFields {
public:
    RowIdentity(const Sheet& sheet, const Mapping& mapping, CellValues& values, bool wide);

    /// Call it for each row in turn.
    void identify(const SheetRow& row, const Line& previous, Line& line)
    {
        identifyScenario(row, previous, line);
        identifyCause(row, previous, line);
    }

    /// Those that state the cause above them again, and were taken as more of it.
    int pooledRows() const { return m_pooled; }

private:
    bool continuesWithBlanks(const Sheet& sheet, const Mapping& mapping) const;
    void identifyScenario(const SheetRow& row, const Line& previous, Line& line) const;
    void identifyCause(const SheetRow& row, const Line& previous, Line& line);

    bool m_hazop;
    bool m_wide;
    bool m_statesCausesOnce;
    int m_pooled = 0;
    CellValues& m_values;
    QHash<QString, int> m_repeats;
};

} // namespace lopa
