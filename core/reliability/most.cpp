#include "core/reliability/most.h"

#include "core/risk/requirement.h"
#include "core/sif/tolerance.h"

namespace lopa {
namespace {

double downToTwoFigures(double value)
{
    const double nudged = value * (1 + relativeTolerance);
    const double order = std::floor(std::log10(nudged)) - 1;
    const double scale = std::pow(10, std::abs(order));
    return order < 0 ? std::floor(nudged * scale) / scale : std::floor(nudged / scale) * scale;
}

} // namespace

double windowYears(TimeWindow window, const Equipment& equipment)
{
    return window == TimeWindow::TestInterval ? equipment.testIntervalYears.value_or(1) : 1;
}

double formulaMostDays(double pfd, double years)
{
    return (std::min(upperLimitFactor * pfd, 1.0) - pfd) * years * daysPerYear;
}

double roundedDownDays(double days)
{
    if (days <= 0) {
        return 0;
    }
    return atLeast(days, 1) ? downToTwoFigures(days) : downToTwoFigures(days * hoursPerDay) / hoursPerDay;
}

std::optional<double> mostDays(const Study& study, const Results& results, const Safeguard& safeguard)
{
    return mostDays(study.rules(), safeguard, lowestCreditedPfd(study, results, safeguard));
}

std::optional<double> mostDays(const Rules& rules, const Safeguard& safeguard,
                               std::optional<double> lowestPfd)
{
    std::optional<double> days = safeguard.mostDays.value;
    if (!days && !safeguard.mostDays.notApplicable && lowestPfd) {
        days = roundedDownDays(formulaMostDays(*lowestPfd, windowYears(rules.mostWindow, safeguard)));
    }
    for (const MostCap& cap : rules.mostCaps) {
        if (days && cap.type == safeguard.type) {
            days = std::min(*days, cap.hours / hoursPerDay);
        }
    }
    return days;
}

} // namespace lopa
