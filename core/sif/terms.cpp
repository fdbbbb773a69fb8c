#include "core/sif/terms.h"

#include "core/sif/channels.h"
#include "core/text/quantity.h"
#include "core/text/tr.h"
#include <cmath>

namespace lopa {
namespace {

/// No channel can fail with the others more often than it fails.
double commonRate(const Terms& terms, double beta, double Rates::* rate)
{
    if (terms.alike) {
        return std::min(beta, 1.0) * terms.rates[0].*rate;
    }
    std::array<double, Vote::mostChannels> all{};
    std::ranges::transform(terms.channels(), all.begin(), rate);
    const auto rates = std::span(all).first(terms.vote.channels);
    return std::min(beta * geometricMean(rates), std::ranges::min(rates));
}

} // namespace

Rates ratesOf(const Subsystem& subsystem, const Element& element)
{
    return {element.lambdaDu.value_or(0), element.lambdaDd.value_or(0),
            element.coverage.value_or(subsystem.coverage.value_or(1)),
            subsystem.partialIntervalYears
                ? element.partialCoverage.value_or(subsystem.partialCoverage.value_or(0))
                : 0};
}

Rates ratesOf(const Subsystem& subsystem, int channel)
{
    const auto elements = elementsOf(subsystem, channel);
    if (elements.size() == 1) {
        return ratesOf(subsystem, elements.front());
    }
    Rates sum{.coverage = 0};
    for (const Element& element : elements) {
        const Rates each = ratesOf(subsystem, element);
        sum = {sum.du + each.du, sum.dd + each.dd, sum.coverage + each.du * each.coverage,
               sum.partial + each.du * each.partial};
    }
    return sum.du > 0 ? Rates{sum.du, sum.dd, sum.coverage / sum.du, sum.partial / sum.du}
                      : Rates{.dd = sum.dd};
}

const Rates& Terms::slowest() const
{
    return *std::ranges::max_element(channels(), {}, [this](const Rates& r) { return undetectedFor(r, 2); });
}

QString whyUnfinished(const Subsystem& subsystem, std::optional<double> safeguardIntervalYears)
{
    if (subsystem.pfd) {
        return {};
    }
    bool missesSome = false;
    for (int channel = 0; channel < std::max<qsizetype>(1, std::ssize(subsystem.channels)); ++channel) {
        for (const Element& element : elementsOf(subsystem, channel)) {
            if (!element.lambdaDu) {
                return subsystem.listsElements()
                           ? Tr::tr("It needs the λDU of %1.").arg(elementName(subsystem, element))
                           : Tr::tr("It needs λDU, or a fixed PFD.");
            }
            missesSome = missesSome || ratesOf(subsystem, element).coverage < 1;
        }
    }
    if (!subsystem.testIntervalYears && !safeguardIntervalYears) {
        return Tr::tr("It needs a test interval, its own or the SIF's.");
    }
    if (subsystem.vote.needed < subsystem.vote.channels && !subsystem.beta) {
        return Tr::tr("A redundant vote needs β (beta), the common-cause share.");
    }
    if (missesSome && !subsystem.lifetimeYears) {
        return Tr::tr("A test coverage under 1 needs a lifetime, for which the missed failures stay hidden.");
    }
    return {};
}

std::optional<Terms> termsOf(const Subsystem& subsystem, std::optional<double> safeguardIntervalYears)
{
    if (subsystem.pfd || !whyUnfinished(subsystem, safeguardIntervalYears).isEmpty()) {
        return std::nullopt;
    }
    Terms t{.vote = subsystem.vote, .alike = subsystem.channels.empty()};
    for (int i = 0; i < t.vote.channels; ++i) {
        t.rates.at(i) = t.alike && i > 0 ? t.rates[0] : ratesOf(subsystem, i);
    }
    const double beta = subsystem.beta.value_or(0);
    t.beta = beta * subsystem.betaFactor.value_or(1);
    t.betaD = subsystem.betaD.value_or(beta / 2) * subsystem.betaFactor.value_or(1);
    if (t.vote.faultTolerance() > 0) {
        t.commonDu = commonRate(t, t.beta, &Rates::du);
        t.commonDd = commonRate(t, t.betaD, &Rates::dd);
    }
    t.mttr = subsystem.mttrHours.value_or(0);
    t.mrt = subsystem.mrtHours.value_or(t.mttr);
    t.t1 =
        (subsystem.testIntervalYears ? *subsystem.testIntervalYears : *safeguardIntervalYears) * hoursPerYear;
    // A fuller test finds all that a lesser one does.
    t.tp = subsystem.partialIntervalYears ? std::min(t.t1, *subsystem.partialIntervalYears * hoursPerYear)
                                          : t.t1;
    t.t2 = std::max(t.t1, subsystem.lifetimeYears.value_or(0) * hoursPerYear);
    return t;
}

double geometricMean(std::span<const double> values)
{
    double logs = 0;
    for (const double value : values) {
        logs += std::log(value);
    }
    return std::exp(logs / static_cast<double>(values.size()));
}

} // namespace lopa
