#pragma once

#include "core/text/numeral.h"
#include "core/text/quantity.h"
#include "db/import/mapping/mapping.h"
#include "db/import/rows/lines.h"

namespace lopa {

enum class CreditStyle : std::uint8_t { Pfd, Log, Rrf };

/// Reads the numbers of one sheet. A cell that cannot be read is reported, and never becomes a number.
class CellValues {
public:
    /// The sheet as a whole settles what "1,000" and "credits" mean, unless the user has.
    CellValues(const Sheet& sheet, const Mapping& mapping, DecimalMark mark,
               std::optional<CreditStyle> credits, Lines& into);

    Given read(int row, const Cell* cell, Quantity quantity);
    /// These heed the heading too: "%", "per hour", "credits", "RRF".
    Given frequency(int row, const Cell* cell, const MappedColumn& column, Quantity quantity);
    Given factor(int row, const Cell* cell, const MappedColumn& column);
    /// Unset and not unreadable for a blank.
    std::optional<StatedResult> result(int row, const Cell* cell, const MappedColumn& column);

    void report(int row, int column, const QString& message);
    int uncalculatedResults() const { return m_uncalculated; }

private:
    /// What a heading says about the unit of the frequencies under it.
    struct Scale {
        double factor = 1;
        bool period = false;
        int exponent = 0; ///< -1 if they are orders of magnitude, 1 if logarithms
    };
    static Scale scaleOf(const MappedColumn& column);

    void settleDecimalMark(const Mapping& mapping);
    void settleCredits(const Mapping& mapping);
    Given scaled(int row, const Cell& cell, const MappedColumn& column, Quantity quantity);
    Given checked(int row, const Cell& cell, double value, Quantity quantity);
    Given credit(int row, const Cell& cell, CreditStyle style);

    const Sheet& m_sheet;
    bool m_exported;
    DecimalMark m_mark;
    std::optional<CreditStyle> m_credits;
    Lines& m_into;
    QHash<std::pair<QString, int>, double> m_parsed;
    QHash<QString, Scale> m_scales;
    int m_uncalculated = 0;
};

/// Half the last figure that a number's text prints.
double printedTolerance(const QString& text, double value);

} // namespace lopa
