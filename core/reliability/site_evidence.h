#pragma once

#include "core/reliability/weibull_fit.h"
#include "core/risk/results.h"

namespace lopa {

// Whether the site's test records still bear out what is claimed for a safeguard.

struct Population;

/// Of tests, or of demands.
struct FailedShare {
    double tested = 0;
    double failed = 0;

    /// One-sided, at 95 % (Clopper–Pearson).
    double lowerBound() const;
    /// Whether even that is more than a PFD allows.
    bool contradicts(double pfd) const;
};

/// Of the tests at ages up to 1.1 times the interval.
FailedShare failedShareOf(const Population& population, double intervalYears);

/// An MDT that a fit of the records supports, in whole days: the longest, if that is under the safeguard's.
/// Nothing if they give no curve.
std::optional<double> supportedMdtDays(const Study& study, const Results& results, const Safeguard& safeguard,
                                       const Population& population);

} // namespace lopa
