#pragma once

#include "db/import/cell_values.h"
#include "db/import/row_fields.h"

namespace lopa {

/// Decides which scenario, and which cause of it, each row belongs to.
class RowIdentity : RowFields {
public:
    RowIdentity(const Mapping& mapping, CellValues& values, bool wide)
        : RowFields(mapping), m_hazop(mapping.hazop), m_wide(wide), m_values(values)
    {
    }

    /// Call it for each row in turn.
    void identify(const SheetRow& row, const Line& previous, Line& line)
    {
        identifyScenario(row, previous, line);
        identifyCause(row, previous, line);
    }

private:
    void identifyScenario(const SheetRow& row, const Line& previous, Line& line) const;
    void identifyCause(const SheetRow& row, const Line& previous, Line& line);

    bool m_hazop;
    bool m_wide;
    CellValues& m_values;
    QHash<QString, int> m_repeats;
};

} // namespace lopa
