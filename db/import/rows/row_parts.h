#pragma once

#include "db/import/rows/row_layers.h"

namespace lopa {

/// Reads a row's enablers, layers and recommendations, each from its group of columns.
class RowParts {
public:
    RowParts(const Mapping& mapping, CellValues& values);

    /// `sameCause` says that the row above is of the same cause, so a cell merged with that row has been
    /// read.
    void read(const SheetRow& row, bool sameCause, Line& line);
    /// With only one, a cause's layers take a row each.
    int layerGroups() const { return m_layerGroups; }

private:
    void readEnablers(const SheetRow& row, const PartColumns& group, Line& line);
    void addEnabler(const SheetRow& row, const PartColumns& group, const QString& text, const Cell* figure,
                    Line& line);
    void readProposals(const SheetRow& row, const PartColumns& group, Line& line);

    CellValues& m_values;
    QList<PartColumns> m_groups;
    RowLayers m_layers;
    int m_layerGroups = 0;
};

} // namespace lopa
