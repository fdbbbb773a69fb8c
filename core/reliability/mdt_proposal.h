#pragma once

#include "core/reliability/deferral_limit.h"
#include "core/risk/results.h"

namespace lopa {

/// The MDT that a fit of test records supports for one safeguard.
struct MdtProposal {
    const Safeguard* safeguard = nullptr;
    double pfd = 0;
    std::optional<DeferralLimit> limit; ///< in years
    QString refusal;                    ///< why there is no limit
};

MdtProposal proposeMdt(const Study& study, const Results& results, const Safeguard& safeguard,
                       const WeibullFit& fit);
/// Rounded down.
double wholeDays(double years);

} // namespace lopa
