#include "core/sif/sif_design.h"

#include "core/sif/crossing.h"
#include "core/text/tr.h"

#include <boost/math/special_functions/binomial.hpp>

#include <cmath>

namespace lopa {
namespace {

std::optional<double> longestMeeting(const std::function<double(double)>& pfdAt, double requiredPfd,
                                     std::optional<double> lifeYears)
{
    constexpr double shortestYears = 1 / hoursPerYear;
    constexpr double defaultLifeYears = 30;
    return crossing(pfdAt, requiredPfd, shortestYears, lifeYears.value_or(defaultLifeYears));
}

} // namespace

QString whyUnfinished(const Subsystem& subsystem, std::optional<double> safeguardIntervalYears)
{
    if (subsystem.pfd) {
        return {};
    }
    if (!subsystem.lambdaDu) {
        return Tr::tr("It needs λDU, or a fixed PFD.");
    }
    if (!subsystem.testIntervalYears && !safeguardIntervalYears) {
        return Tr::tr("It needs a test interval, its own or the SIF's.");
    }
    if (subsystem.vote.needed < subsystem.vote.channels && !subsystem.beta) {
        return Tr::tr("A redundant vote needs β (beta), the common-cause share.");
    }
    if (subsystem.coverage.value_or(1) < 1 && !subsystem.lifetimeYears) {
        return Tr::tr("A test coverage under 1 needs a lifetime, for which the missed failures stay hidden.");
    }
    return {};
}

std::optional<Terms> termsOf(const Subsystem& subsystem, std::optional<double> safeguardIntervalYears)
{
    if (subsystem.pfd || !whyUnfinished(subsystem, safeguardIntervalYears).isEmpty()) {
        return std::nullopt;
    }
    const double t1 =
        (subsystem.testIntervalYears ? *subsystem.testIntervalYears : *safeguardIntervalYears) * hoursPerYear;
    const double beta = subsystem.beta.value_or(0);
    const double mttr = subsystem.mttrHours.value_or(0);
    return Terms{.du = *subsystem.lambdaDu,
                 .dd = subsystem.lambdaDd.value_or(0),
                 .beta = beta,
                 .betaD = subsystem.betaD.value_or(beta / 2),
                 .mttr = mttr,
                 .mrt = subsystem.mrtHours.value_or(mttr),
                 .coverage = subsystem.coverage.value_or(1),
                 .t1 = t1,
                 // What a test misses cannot be found sooner than what it finds.
                 .t2 = std::max(t1, subsystem.lifetimeYears.value_or(0) * hoursPerYear)};
}

std::optional<SubsystemResult> evaluate(const Subsystem& subsystem,
                                        std::optional<double> safeguardIntervalYears)
{
    const int n = subsystem.vote.channels;
    const int k = subsystem.vote.needed;
    if (subsystem.pfd) {
        return SubsystemResult{.pfd = *subsystem.pfd, .faultTolerance = n - k};
    }
    const auto terms = termsOf(subsystem, safeguardIntervalYears);
    if (!terms) {
        return std::nullopt;
    }
    const Terms& t = *terms;
    if (k == n) {
        return SubsystemResult{n * (t.du + t.dd) * t.downFor(2), 0.0, n * t.du, 0};
    }

    // The chance that N − K channels are down, times the K ways in which one more can fail.
    double oneFromFailing = k;
    for (int failed = 1; failed <= n - k; ++failed) {
        oneFromFailing *= (k + failed) * t.independent() * t.downFor(failed + 1);
    }
    const double commonCause = t.beta * t.du * t.undetectedFor(2) + t.betaD * t.dd * t.mttr;
    return SubsystemResult{oneFromFailing * t.independent() * t.downFor(n - k + 2) + commonCause, commonCause,
                           oneFromFailing * (1 - t.beta) * t.du + t.beta * t.du, n - k};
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

bool followsItsInterval(const Safeguard& safeguard)
{
    return std::ranges::any_of(safeguard.design,
                               [](const Subsystem& each) { return !each.testIntervalYears && !each.pfd; });
}

std::optional<double> maxIntervalYears(const Safeguard& safeguard, double requiredPfd)
{
    const auto pfdAt = [&](double years) { return designPfd(safeguard, years).value_or(HUGE_VAL); };
    return followsItsInterval(safeguard) ? longestMeeting(pfdAt, requiredPfd, lifetimeOf(safeguard))
                                         : std::nullopt;
}

std::optional<double> maxIntervalYears(const Safeguard& safeguard, const Subsystem& subsystem,
                                       double requiredPfd)
{
    if (!subsystem.testIntervalYears || subsystem.pfd) {
        return std::nullopt;
    }
    Safeguard tried = safeguard;
    const auto pfdAt = [&](double years) {
        findById(tried.design, subsystem.id)->testIntervalYears = years;
        return designPfd(tried, tried.testIntervalYears).value_or(HUGE_VAL);
    };
    return longestMeeting(pfdAt, requiredPfd, subsystem.lifetimeYears);
}

QList<SubsystemRole> missingRoles(const Safeguard& safeguard)
{
    QList<SubsystemRole> missing{SubsystemRole::Sensor, SubsystemRole::Logic, SubsystemRole::FinalElement};
    const qsizetype stated = missing.removeIf([&safeguard](SubsystemRole role) {
        return std::ranges::count(safeguard.design, role, &Subsystem::role) > 0;
    });
    return stated == 0 ? QList<SubsystemRole>() : missing;
}

bool isPartOfSif(const Safeguard& safeguard)
{
    return !safeguard.design.empty() && (safeguard.design.size() < 3 || !missingRoles(safeguard).isEmpty());
}

QString subsystemName(const Safeguard& safeguard, const Subsystem& subsystem)
{
    return subsystem.name.isEmpty()
               ? Tr::tr("subsystem %1").arg(indexById(safeguard.design, subsystem.id) + 1)
               : subsystem.name;
}

std::optional<double> shareOf(const Safeguard& safeguard, const Subsystem& subsystem)
{
    double total = 0;
    for (const Subsystem& each : safeguard.design) {
        total += evaluate(each, safeguard.testIntervalYears).value_or(SubsystemResult{NAN}).pfd;
    }
    return std::isnormal(total) ? std::optional(evaluate(subsystem, safeguard.testIntervalYears)->pfd / total)
                                : std::nullopt;
}

std::optional<double> lifetimeOf(const Safeguard& safeguard)
{
    std::optional<double> life;
    for (const Subsystem& subsystem : safeguard.design) {
        if (subsystem.lifetimeYears && (!life || *subsystem.lifetimeYears < *life)) {
            life = subsystem.lifetimeYears;
        }
    }
    return life;
}

double pfdAtTime(const Safeguard& safeguard, double years)
{
    const double hours = years * hoursPerYear;
    double total = 0;
    for (const Subsystem& subsystem : safeguard.design) {
        const auto t = termsOf(subsystem, safeguard.testIntervalYears);
        if (!t) {
            total += subsystem.pfd.value_or(1);
            continue;
        }
        const int n = subsystem.vote.channels;
        const int toFail = n - subsystem.vote.needed + 1;
        const double undetected = t->du * (t->coverage * std::fmod(hours, t->t1) +
                                           (1 - t->coverage) * std::fmod(hours, t->t2) + t->mrt);
        const double detected = t->dd * t->mttr;
        const double common = toFail == 1 ? 0 : t->beta * undetected + t->betaD * detected;
        total += boost::math::binomial_coefficient<double>(n, toFail) *
                     std::pow(undetected + detected - common, toFail) +
                 common;
    }
    return total < 1 ? total : 1;
}

} // namespace lopa
