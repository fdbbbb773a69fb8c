#pragma once

#include "core/risk/results.h"

namespace lopa {

/// A value of 1E-x stands for half a decade each way, so it keeps its order of magnitude up to this factor.
inline constexpr double upperLimitFactor = 3.2;

/// A year, or by rule the test interval if there is one.
double windowYears(TimeWindow window, const Equipment& equipment);
/// How long a layer may be out of service before its average PFD over the window reaches the upper limit.
double formulaMostDays(double pfd, double years);

/// Down to two significant figures: of days, or of hours when under a day.
double roundedDownDays(double days);

/// The maximum out-of-service time: as stated, else by formula from the lowest PFD at which the safeguard
/// is credited, and within the cap for its type.
std::optional<double> mostDays(const Study& study, const Results& results, const Safeguard& safeguard);
std::optional<double> mostDays(const Rules& rules, const Safeguard& safeguard,
                               std::optional<double> lowestPfd);

} // namespace lopa
