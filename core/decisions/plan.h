#pragma once

#include "core/standing/situation.h"
#include "core/work/progress.h"

#include <chrono>

namespace lopa {

/// The cheapest set of open or accepted recommendations after which every scenario that they can close is
/// met by its numbers. Lists are in the study's order.
struct Plan {
    IdList recommendations;
    double knownCost = 0;
    bool proved = true;          ///< false if the search was cut short, and a cheaper set may exist
    IdList closed;               ///< the scenarios that have a gap now, and none after it
    IdList unclosed;             ///< those that all the recommendations together leave with a gap
    QHash<Id, double> gapsAfter; ///< of both
    QHash<Id, IdList> serves;    ///< for each of its recommendations, those of `closed` that it acts on

    /// Those with no cost. As few are taken as will do, since a blank is not free.
    IdList uncosted;
    IdList withoutPfd;
    IdList partial; ///< not in it, though they lower a gap that stays open

    /// Nothing if it needs a recommendation that has no cost.
    std::optional<double> cost() const;
};

/// It leaves the whole within two seconds.
inline constexpr std::chrono::milliseconds timeToPlan{1500};

/// Throws Cancelled.
Plan cheapestPlan(const Study& study, const Results& results, Progress& progress = Progress::unwatched(),
                  std::chrono::milliseconds time = timeToPlan);

/// "R1, R3 would close 4 of 5 gaps, for GBP 78 000. It is proved the cheapest."
QString planSummary(const Study& study, const Plan& plan);

/// What it leaves open, a sentence each.
QStringList planCaveats(const Situation& situation, const Plan& plan);

} // namespace lopa
