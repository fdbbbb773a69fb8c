#pragma once

#include "ui/page/list_view.h"

namespace lopa {

/// The scenarios whose result differs between two states of a study, before and after side by side.
Listing movedGaps(const AssessedStudy& before, const AssessedStudy& after);

/// Changed values, old beside new.
Listing differenceList(const std::vector<Difference>& differences);

/// The three columns of such a list, for one that has others too.
void addDifferenceColumns(Listing& list);
CellLook differenceLook(const Difference& difference, int column);

} // namespace lopa
