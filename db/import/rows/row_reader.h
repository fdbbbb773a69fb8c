#pragma once

#include "db/import/rows/row_doubts.h"
#include "db/import/rows/row_fields.h"
#include "db/import/rows/row_parts.h"

namespace lopa {

/// Reads the figures and the details of rows that have been given their scenario and cause.
class RowReader : RowFields {
public:
    /// Each has its own problems and memory, so that several can read one table at once.
    RowReader(const RowTable& table, const CellValues& settled, Lines& into);

    /// Call it for the rows of a scenario in turn.
    void read(const BodyRow& body, Line& line);
    int uncalculatedResults() const { return m_values.uncalculatedResults(); }

private:
    Given readFrequency(const SheetRow& row, const Cell* cell, const MappedColumn& column, Quantity quantity);
    void readCauseFrequency(const SheetRow& row, Line& line);
    void readAssessments(const SheetRow& row, Line& line);
    void readRules(const SheetRow& row);
    void readDetails(const SheetRow& row, bool sameScenario, Line& line);
    bool overflows(const SheetRow& row) const;
    void reportStruckWords(const SheetRow& row);
    int lastHeading() const;

    const RowTable& m_table;
    const Mapping& m_mapping;
    Lines& m_read;
    CellValues m_values;
    RowParts m_parts;
    RowDoubts m_doubts;
    int m_lastHeading = lastHeading();
    std::optional<bool> m_aboveNeedsLopa;
};

} // namespace lopa
