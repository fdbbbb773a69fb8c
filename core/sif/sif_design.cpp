#include "core/sif/sif_design.h"

#include "core/sif/crossing.h"
#include "core/text/tr.h"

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

double longestDown(const Terms& terms, ChannelSet set, int n)
{
    double longest = 0;
    for (int i = 0; i < (terms.alike ? 1 : terms.vote.channels); ++i) {
        longest = has(set, i) ? std::max(longest, terms.downFor(terms.rates.at(i), n)) : longest;
    }
    return longest;
}

SetResult resultOfSet(const Terms& terms, ChannelSet set)
{
    const int size = std::popcount(set);
    // Over the set: the product of λI, and the sum with each in turn as the undetected failure that comes
    // last.
    double all = 1;
    double eachLast = 0;
    for (int i = 0; i < terms.vote.channels; ++i) {
        if (const Rates& r = terms.rates.at(i); has(set, i)) {
            eachLast = eachLast * terms.independent(r) + all * (r.du - terms.commonDu);
            all *= terms.independent(r);
        }
    }
    double times = 1;
    for (int n = 2; n <= size; ++n) {
        times *= (n - 1) * longestDown(terms, set, n);
    }
    return {all * times * size * longestDown(terms, set, size + 1), eachLast * times};
}

std::optional<SubsystemResult> evaluate(const Subsystem& subsystem,
                                        std::optional<double> safeguardIntervalYears)
{
    const int tolerance = subsystem.vote.faultTolerance();
    if (subsystem.pfd) {
        const auto years = subsystem.testIntervalYears ? subsystem.testIntervalYears : safeguardIntervalYears;
        const double longer =
            years && subsystem.pfdIntervalYears ? std::max(1.0, *years / *subsystem.pfdIntervalYears) : 1;
        return SubsystemResult{
            .pfd = std::min(1.0, *subsystem.pfd * longer), .pfh = subsystem.pfh, .faultTolerance = tolerance};
    }
    const auto terms = termsOf(subsystem, safeguardIntervalYears);
    if (!terms) {
        return std::nullopt;
    }
    const Terms& t = *terms;
    const double common =
        tolerance == 0 ? 0 : t.commonDu * t.undetectedFor(t.slowest(), 2) + t.commonDd * t.mttr;
    SetResult sum{common, t.commonDu};
    forEachSet(t.vote.channels, tolerance + 1, t.alike, [&](ChannelSet set, double sets) {
        const SetResult each = resultOfSet(t, set);
        sum = {sum.pfd + sets * each.pfd, sum.pfh + sets * each.pfh};
    });
    // The PFH equations take a detected fault to trip the process.
    const bool runsOn = subsystem.detectedFault == DetectedFault::Alarm &&
                        std::ranges::any_of(t.channels(), [](const Rates& r) { return r.dd > 0; });
    return SubsystemResult{sum.pfd, common, runsOn ? std::nullopt : std::optional(sum.pfh), tolerance};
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

QString whyNoPfh(const Safeguard& safeguard)
{
    for (const Subsystem& subsystem : safeguard.design) {
        const auto result = evaluate(subsystem, safeguard.testIntervalYears);
        if (!result) {
            return Tr::tr("its design is unfinished");
        }
        if (!result->pfh) {
            return (subsystem.pfd ? Tr::tr("%1 has a fixed PFD and no fixed PFH")
                                  : Tr::tr("a detected fault of %1 only gives an alarm"))
                .arg(subsystemName(safeguard, subsystem));
        }
    }
    return safeguard.design.empty() ? Tr::tr("it has no design") : QString();
}

Safeguard withFixedPfdsPinned(Safeguard safeguard)
{
    const bool mixed = safeguard.hasEquations();
    for (Subsystem& each : safeguard.design) {
        if (mixed && each.pfd && !each.pfdIntervalYears) {
            each.pfdIntervalYears =
                each.testIntervalYears ? each.testIntervalYears : safeguard.testIntervalYears;
        }
    }
    return safeguard;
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

std::optional<double> shareOf(const Safeguard& safeguard, const Subsystem& subsystem)
{
    double total = 0;
    for (const Subsystem& each : safeguard.design) {
        total += evaluate(each, safeguard.testIntervalYears).value_or(SubsystemResult{NAN}).pfd;
    }
    return std::isnormal(total) ? std::optional(evaluate(subsystem, safeguard.testIntervalYears)->pfd / total)
                                : std::nullopt;
}

std::optional<double> shareOf(const Safeguard& safeguard, const Subsystem& subsystem, const Element& element)
{
    const auto whole = shareOf(safeguard, subsystem);
    const auto terms = termsOf(subsystem, safeguard.testIntervalYears);
    if (!whole || !terms) {
        return subsystem.listsElements() ? std::nullopt : whole;
    }
    double all = 0;
    for (const Element* each : elementsOf(subsystem)) {
        all += terms->pfdOf(ratesOf(subsystem, *each));
    }
    return *whole * terms->pfdOf(ratesOf(subsystem, element)) / all;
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

} // namespace lopa
