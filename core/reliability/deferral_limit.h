#pragma once

#include "core/reliability/weibull_fit.h"
#include "core/study/reliability_data.h"
#include "core/study/study.h"

namespace lopa {

/// How far a test may slip before the fitted curve reaches 3.2 times the claimed PFD. In the fit's unit of
/// age.
struct DeferralLimit {
    double limitAge = 0;
    double limitAgeLower = 0;
    double proposedMdt = 0; ///< from the bound
    double bestMdt = 0;     ///< from the best estimate
};

/// Throws Error if the limit is 1 or more, which no curve reaches.
DeferralLimit deferralLimit(const WeibullFit& fit, double pfd, double interval);

/// In years.
std::optional<double> ageOf(const TestRecord& record);
/// Those that have an age.
std::vector<Observation> observationsOf(const std::vector<TestRecord>& records);

/// The first population that speaks for the safeguard, or null.
const Population* populationOf(const Study& study, Id safeguard);

/// What is recorded with an adopted MDT: the records, the curve, the figures it was for, and who adopted it.
QString basisOfMdt(const Population& population, const WeibullFit& fit, double pfd, double intervalYears,
                   const QString& signature);

} // namespace lopa
