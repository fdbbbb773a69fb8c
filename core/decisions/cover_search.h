#pragma once

#include "core/work/progress.h"

#include <QDeadlineTimer>
#include <functional>
#include <vector>

namespace lopa {

// The cheapest set of items that satisfies some demands, where an item more never hurts. GLPK solves what
// is known of the demands; each answer is then tried on the demands themselves, and what it misses is added.

using Chosen = std::vector<bool>;

/// The weights of the chosen items must come to 1 or more.
using CoverRow = std::vector<std::pair<int, double>>;

struct CoverDemand {
    std::vector<int> items; ///< those that bear on it, and that together satisfy it
    std::function<bool(const Chosen&)> isSatisfied;
    std::vector<CoverRow> necessary; ///< what any answer must satisfy, which only makes the search quicker
};

struct Cover {
    Chosen chosen;      ///< it always satisfies every demand
    bool proved = true; ///< false if the time ran out
};

/// Costs are 0 or more. Throws Cancelled.
Cover cheapestCover(const std::vector<double>& costs, const std::vector<CoverDemand>& demands,
                    QDeadlineTimer deadline, Progress& progress);

} // namespace lopa
