#include "core/reliability/sif_design.h"

#include "core/reliability/crossing.h"
#include "core/text/tr.h"

#include <cmath>

namespace lopa {

std::optional<SubsystemResult> evaluate(const Subsystem& subsystem,
                                        std::optional<double> safeguardIntervalYears)
{
    const int n = subsystem.vote.channels;
    const int k = subsystem.vote.needed;
    if (subsystem.pfd) {
        return SubsystemResult{.pfd = *subsystem.pfd, .faultTolerance = n - k};
    }

    const auto interval = subsystem.testIntervalYears ? subsystem.testIntervalYears : safeguardIntervalYears;
    const double coverage = subsystem.coverage.value_or(1);
    if (!subsystem.lambdaDu || !interval || (k < n && !subsystem.beta) ||
        (coverage < 1 && !subsystem.lifetimeYears)) {
        return std::nullopt;
    }

    const double du = *subsystem.lambdaDu;
    const double dd = subsystem.lambdaDd.value_or(0);
    const double mttr = subsystem.mttrHours.value_or(0);
    const double mrt = subsystem.mrtHours.value_or(mttr);
    const double t1 = *interval * hoursPerYear;
    // What a test misses cannot be found sooner than what it finds.
    const double t2 = std::max(t1, subsystem.lifetimeYears.value_or(0) * hoursPerYear);
    const auto undetectedFor = [&](int i) {
        return coverage * (t1 / i + mrt) + (1 - coverage) * (t2 / i + mrt);
    };
    const auto downFor = [&](int i) { return (du * undetectedFor(i) + dd * mttr) / (du + dd); };
    if (k == n) {
        return SubsystemResult{n * (du + dd) * downFor(2), 0.0, n * du, 0};
    }

    const double beta = *subsystem.beta;
    const double betaD = subsystem.betaD.value_or(beta / 2);
    const double independent = (1 - beta) * du + (1 - betaD) * dd;
    // The chance that N − K channels are down, times the K ways in which one more can fail.
    double oneFromFailing = k;
    for (int failed = 1; failed <= n - k; ++failed) {
        oneFromFailing *= (k + failed) * independent * downFor(failed + 1);
    }
    const double commonCause = beta * du * undetectedFor(2) + betaD * dd * mttr;
    return SubsystemResult{oneFromFailing * independent * downFor(n - k + 2) + commonCause, commonCause,
                           oneFromFailing * (1 - beta) * du + beta * du, n - k};
}

std::optional<double> designPfd(const Safeguard& safeguard, std::optional<double> intervalYears)
{
    if (safeguard.design.empty()) {
        return std::nullopt;
    }
    double total = 0;
    for (const Subsystem& subsystem : safeguard.design) {
        const auto result = evaluate(subsystem, intervalYears);
        if (!result) {
            return std::nullopt;
        }
        total += result->pfd;
    }
    return std::isnormal(total) ? std::min(total, 1.0) : 1.0;
}

double designFloor(const Safeguard& safeguard)
{
    double total = 0;
    for (const Subsystem& subsystem : safeguard.design) {
        total += evaluate(subsystem, safeguard.testIntervalYears).value_or(SubsystemResult()).pfd;
    }
    return total < 1 ? total : 1;
}

std::optional<double> designPfh(const Safeguard& safeguard)
{
    std::optional<double> total;
    for (const Subsystem& subsystem : safeguard.design) {
        const auto result = evaluate(subsystem, safeguard.testIntervalYears);
        if (!result || !result->pfh) {
            return std::nullopt;
        }
        total = total.value_or(0) + *result->pfh;
    }
    return total;
}

std::optional<double> maxIntervalYears(const Safeguard& safeguard, double requiredPfd)
{
    constexpr double shortestYears = 1 / hoursPerYear;
    constexpr double defaultLifeYears = 30;
    std::optional<double> life;
    for (const Subsystem& subsystem : safeguard.design) {
        if (subsystem.lifetimeYears && (!life || *subsystem.lifetimeYears < *life)) {
            life = subsystem.lifetimeYears;
        }
    }
    const auto pfdAt = [&](double years) { return designPfd(safeguard, years).value_or(HUGE_VAL); };
    return crossing(pfdAt, requiredPfd, shortestYears, life.value_or(defaultLifeYears));
}

QString subsystemName(const Safeguard& safeguard, const Subsystem& subsystem)
{
    return subsystem.name.isEmpty()
               ? Tr::tr("subsystem %1").arg(indexById(safeguard.design, subsystem.id) + 1)
               : subsystem.name;
}

} // namespace lopa
