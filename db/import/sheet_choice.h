#pragma once

#include "db/formats/spreadsheet/workbook.h"
#include "db/import/rows/cell_values.h"

namespace lopa {

/// The tables of a workbook that are read, and their lines as one list.
struct ReadSheets {
    int chosen = 0;                           ///< the sheet that the others must be like
    std::vector<RowTable> tables;             ///< that one's come first, even if they cannot be read
    Lines lines;                              ///< they point into the tables
    std::vector<QHash<int, Fate>> passedOver; ///< for each table
    QSet<int> leftOut;                        ///< sheets that have tables here, but repeat another

    const RowTable& first() const { return tables.front(); }
    bool usable() const
    {
        return first().mapping.usable() && first().mapping.firstData < std::ssize(first().cells->rows);
    }
};

/// Reads the sheet that is wanted; or, with none named, the likeliest and all that have its layout. Throws
/// Error for a choice that does not fit the file.
std::shared_ptr<ReadSheets> readSheets(const Workbook& workbook, const QString& wanted,
                                       const MappingChoices& choices, SheetReading how, Progress& progress);

} // namespace lopa
