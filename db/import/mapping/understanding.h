#pragma once

#include "db/import/mapping/mapping.h"

namespace lopa {

// A heading counts only if every word of it belongs in a heading of its role. There is no list of bad words.

/// Gives each column the doubt that it deserves. One whose doubt is confirmed is no longer withheld.
void raiseDoubts(Mapping& mapping, const QSet<QString>& confirmed);

/// Whether this cell of a doubted column could have changed the result of its row.
bool bearsOnResult(const MappedColumn& column, const Cell& cell);

/// Whether a cause's figure under this heading is a chance, and not yet so many a year.
bool needsOpportunities(const Meaning& meaning);

inline bool isWithheld(const MappedColumn* column)
{
    return column && column->doubt && column->doubt->withheld;
}

} // namespace lopa
