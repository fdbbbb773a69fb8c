#pragma once

#include "core/standing/situation.h"
#include "core/text/delimited.h"
#include "core/work/progress.h"

namespace lopa {

/// The worksheet as a spreadsheet has it: a row for each cause and receptor, with all that its results rest
/// on, so that it imports again with the same results.
struct WorksheetTable {
    enum class Kind : std::uint8_t { Label, Prose, Factor, Result, Detail };
    struct Column {
        QString title;
        Kind kind = Kind::Label;
        QStringList choices; ///< that its cells offer
    };
    struct Entry {
        QString text;
        std::optional<double> number;
        QString formula; ///< then the text or the number is its value
    };

    QList<Column> columns;
    std::vector<std::vector<Entry>> rows;
    QSet<qsizetype> firstRows; ///< of each scenario
    int statusColumn = 0;

    /// Under its headings, with every figure in full.
    TextRows texts() const;
};

/// The formulas are for a sheet with one row of headings.
WorksheetTable worksheetTable(const Situation& situation, const QString& edition, Progress& progress);

} // namespace lopa
