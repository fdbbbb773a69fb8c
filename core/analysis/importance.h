#pragma once

#include "core/risk/results.h"
#include "core/study/follow_up.h"

namespace lopa {

/// How much rests on a safeguard that is credited somewhere.
struct Importance {
    Id safeguard = Id::None;
    QList<std::pair<Id, double>> lost; ///< the scenarios that have a gap without it, and that gap
    std::optional<double> worstGap;    ///< without it, over all its complete scenarios
    double addedGap = 0;               ///< by its loss, summed over those scenarios
};

/// The safety-critical list: by the gap that a loss would add.
QList<Importance> rankedByImportance(const Study& study, const Results& results);

/// What one pending recommendation would do alone.
struct Benefit {
    std::optional<double> gapBefore; ///< the largest over its complete scenarios
    std::optional<double> gapAfter;
    /// The fall in gap, summed over its scenarios: frequencies weighted by how little of each is tolerable.
    std::optional<double> riskRemoved;
    std::optional<double> perCost;
};

Benefit benefitOf(const Study& study, const Results& results, const Recommendation& recommendation);

} // namespace lopa
