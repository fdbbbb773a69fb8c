#pragma once

#include "core/text/numeral.h"
#include "core/text/quantity.h"
#include "db/import/mapping/mapping.h"
#include "db/import/rows/doubts.h"
#include "db/import/rows/lines.h"

namespace lopa {

enum class CreditStyle : std::uint8_t { Pfd, Log, Rrf };

/// What holds for every table of a file.
struct SheetReading {
    QString file;
    DecimalMark mark = DecimalMark::Unknown;
    std::optional<CreditStyle> credits;
    bool severalSheets = false;
};

/// Reads the numbers of one sheet. A cell that cannot be read is reported, and never becomes a number.
class CellValues {
public:
    /// The sheet as a whole settles what "1,000" and "credits" mean, unless the user has.
    CellValues(const RowTable& table, const SheetReading& how, Lines& into);
    /// With what that one has settled, and reporting elsewhere.
    CellValues(const CellValues& settled, Lines& into);

    Given read(int row, const Cell* cell, Quantity quantity);
    /// These heed the heading too: "%", "per hour", "credits", "RRF".
    Given frequency(int row, const Cell* cell, const MappedColumn& column, Quantity quantity);
    Given factor(int row, const Cell* cell, const MappedColumn& column);
    /// Unset and not unreadable for a blank.
    std::optional<StatedResult> result(int row, const Cell* cell, const MappedColumn& column);

    void report(int row, int column, const QString& message);
    /// On the row in hand.
    void doubt(Guess guess, int column) { m_doubts.append({doubtOf(guess), column}); }
    void doubt(const Doubt& doubt, int column) { m_doubts.append({doubt, column}); }
    QList<RaisedDoubt> takeDoubts() { return std::exchange(m_doubts, {}); }
    /// "plant.xlsx, LOPA!E5: “0.1”".
    QString originOf(int row, const Cell& cell) const;
    int uncalculatedResults() const { return m_uncalculated; }

private:
    void settleDecimalMark(const Mapping& mapping);
    void settleCredits(const Mapping& mapping);
    Given readFrequency(int row, const Cell& cell, const MappedColumn& column, Quantity quantity);
    Given readFactor(int row, const Cell& cell, const MappedColumn& column);
    Given placed(Given given, int row, const Cell& cell) const;
    Given scaled(int row, const Cell& cell, const MappedColumn& column, Quantity quantity);
    Given checked(int row, const Cell& cell, double value, Quantity quantity);
    Given credit(int row, const Cell& cell, CreditStyle style);

    const RowTable& m_table;
    const Sheet& m_sheet;
    QString m_file;
    QList<RaisedDoubt> m_doubts;
    bool m_exported;
    DecimalMark m_mark;
    std::optional<CreditStyle> m_credits;
    Lines& m_into;
    QHash<std::pair<QString, int>, double> m_parsed;

    int m_uncalculated = 0;
};

/// Half the last figure that a number's text prints.
double printedTolerance(const QString& text, double value);

} // namespace lopa
