#include "core/sif/spurious_trips.h"

#include "core/sif/channels.h"
#include "core/sif/terms.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <cmath>

namespace lopa {

std::optional<double> tripRateOf(const Subsystem& subsystem, int channel)
{
    double rate = 0;
    for (const Element& element : elementsOf(subsystem, channel)) {
        if (!element.lambdaS) {
            return std::nullopt;
        }
        rate += *element.lambdaS +
                (subsystem.detectedFault == DetectedFault::Alarm ? 0 : element.lambdaDd.value_or(0));
    }
    return rate;
}

std::optional<double> spuriousPerYear(const Subsystem& subsystem)
{
    if (subsystem.pfd) {
        return subsystem.spuriousPerYear;
    }
    const auto [needed, channels] = subsystem.vote;
    std::vector<double> rates;
    for (int i = 0; i < channels; ++i) {
        const auto rate = tripRateOf(subsystem, i);
        if (!rate) {
            return std::nullopt;
        }
        rates.push_back(*rate);
    }
    if (needed > 1 && !subsystem.beta && !subsystem.mttrHours) {
        return std::nullopt;
    }
    const double beta = needed == 1 ? 0 : subsystem.beta.value_or(0);
    const double ways = needed * std::pow(subsystem.mttrHours.value_or(0), needed - 1);
    double total = beta * geometricMean(rates);
    forEachSet(channels, needed, subsystem.channels.empty(), [&](ChannelSet set, double sets) {
        double product = sets * ways;
        for (int i = 0; i < std::ssize(rates); ++i) {
            product *= has(set, i) ? (1 - beta) * rates[i] : 1;
        }
        total += product;
    });
    return total * hoursPerYear;
}

std::optional<double> spuriousPerYear(const Safeguard& safeguard)
{
    std::optional<double> total;
    for (const Subsystem& subsystem : safeguard.design) {
        const auto each = spuriousPerYear(subsystem);
        if (!each) {
            return std::nullopt;
        }
        total = total.value_or(0) + *each;
    }
    return total;
}

QString spuriousText(std::optional<double> perYear)
{
    if (!perYear || *perYear == 0) {
        return perYear ? Tr::tr("0 a year") : Tr::tr("Not assessed");
    }
    return Tr::tr("%1 a year, one in %2 years").arg(plainText(*perYear, 2), plainText(1 / *perYear, 2));
}

QString whyNoSpuriousRate(const Safeguard& safeguard)
{
    QStringList reasons;
    for (const Subsystem& each : safeguard.design) {
        if (spuriousPerYear(each)) {
            continue;
        }
        const bool hasRates = std::ranges::all_of(
            elementsOf(each), [](const Element* element) { return element->lambdaS.has_value(); });
        const QString lacks = hasRates ? Tr::tr("β or MTTR") : Tr::tr("λS");
        reasons << Tr::tr("%1 needs %2")
                       .arg(subsystemName(safeguard, each),
                            each.pfd ? Tr::tr("a spurious trip rate") : lacks);
    }
    return reasons.join("; ");
}

} // namespace lopa
