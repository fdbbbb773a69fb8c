#pragma once

#include "db/import/mapping/mapping.h"

namespace lopa {

/// Columns that share a number or a kind are one group wherever they stand; otherwise neighbours are, until
/// one repeats.
void formGroups(QList<MappedColumn>& columns);
/// A column of figures with no name beside it must not become one more layer or modifier when it only
/// restates or sums up others.
void settleStrayFigures(QList<MappedColumn>& columns);

/// Whether the group has a column that says what it is.
bool isNamed(const QList<MappedColumn>& columns, int group);

} // namespace lopa
