#pragma once

#include "ui/grid/list_view.h"

namespace lopa {

/// The scenarios whose result differs between two states of a study, before and after side by side.
Listing movedGaps(const Study& before, const Results& resultsBefore, const Study& after,
                  const Results& resultsAfter);

/// Changed values, old beside new.
Listing differenceList(const std::vector<Difference>& differences);

} // namespace lopa
