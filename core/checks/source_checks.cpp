#include "core/checks/check.h"

#include "core/reliability/most.h"
#include "core/reliability/pfd_curve.h"
#include "core/reliability/site_evidence.h"
#include "core/sif/device_data.h"
#include "core/sif/sif_design.h"
#include "core/sif/tolerance.h"
#include "core/study/reliability_data.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

// Whether what a safeguard's figures rest on still bears them out.

Objection intervalLengthened(const SafeguardCase& c)
{
    const auto now = c.safeguard.testIntervalYears;
    const auto then = c.safeguard.pfdIntervalYears;
    if (!c.pfd || !then || c.safeguard.hasEquations() || (now && atMost(*now, *then))) {
        return {};
    }
    const QStringList values{remembered(c.pfd), remembered(then), remembered(now)};
    const QString claim =
        Tr::tr("The PFD of %1, %2, is for a test every %3")
            .arg(c.safeguard.tag, statedScientific(*c.pfd), quantityText(*then, Quantity::Years));
    if (!now) {
        return {Tr::tr("%1, and it now has no interval: give it one.").arg(claim), values};
    }
    const double worse = std::min(1.0, *c.pfd * worseningAt(c.safeguard, {c.safeguard, {}}, *now));
    return {Tr::tr("%1, but it is tested every %2: take %3, or give a new basis for its PFD.")
                .arg(claim, quantityText(*now, Quantity::Years), statedScientific(worse)),
            values};
}

Objection sifUnverified(const SafeguardCase& c)
{
    constexpr double bestUnverified = 0.1;
    if (c.safeguard.type != SafeguardType::Sif || !c.credited || !c.pfd || atLeast(*c.pfd, bestUnverified) ||
        !c.safeguard.design.empty() || !c.safeguard.verification.trimmed().isEmpty()) {
        return {};
    }
    return {Tr::tr("%1 is credited at %2, which nothing verifies: enter its design, or name its calculation "
                   "under “Verified in”.")
                .arg(c.safeguard.tag, statedScientific(*c.pfd)),
            {remembered(c.pfd)}};
}

Objection deviceChanged(const SafeguardCase& c)
{
    Objection found;
    for (const Subsystem& each : c.safeguard.design) {
        for (const Element* element : elementsOf(each)) {
            const auto* device = c.study.find<Device>(element->device);
            if (const QStringList claims = device ? claimsBeyond(each, *element, *device) : QStringList();
                !claims.isEmpty()) {
                found.message += Tr::tr("%1, %2: %3 of the device “%4”. ")
                                     .arg(c.safeguard.tag, partName(c.safeguard, each, *element),
                                          claims.join(Tr::tr(", and ")), device->name);
                found.values << remembered(c.safeguard, each) << remembered(element->lambdaDu)
                             << remembered(device->lambdaDu) << remembered(claims.size());
            }
        }
    }
    if (!found.values.isEmpty()) {
        found.message += Tr::tr("Take the device's figures.");
    }
    return found;
}

Objection recordsWorse(const SafeguardCase& c)
{
    if (!c.pfd || !c.safeguard.testIntervalYears) {
        return {};
    }
    for (const Population* population : c.plant.populationsOf(c.study, c.safeguard.id)) {
        if (const FailedShare share = failedShareOf(*population, *c.safeguard.testIntervalYears);
            share.contradicts(*c.pfd)) {
            return {Tr::tr("In the records “%1”, %2 of %3 tests within the interval of %4 failed. With 95 % "
                           "confidence the share is %5 or more, over 3.2 times its PFD of %6: claim less, or "
                           "test it more often.")
                        .arg(population->name, plainText(share.failed, 9), plainText(share.tested, 9),
                             c.safeguard.tag, plainText(share.lowerBound(), 2), statedScientific(*c.pfd)),
                    {remembered(share.failed), remembered(c.pfd)}};
        }
    }
    return {};
}

Objection mdtOutgrown(const SafeguardCase& c)
{
    const auto adopted = c.safeguard.mdtDays.value;
    if (!adopted || c.safeguard.mdtBasis.isEmpty()) {
        return {};
    }
    std::optional<double> supported;
    for (const Population* population : c.plant.populationsOf(c.study, c.safeguard.id)) {
        supported = std::max(supported, supportedMdtDays(c.study, c.results, c.safeguard, *population));
    }
    if (atMost(*adopted, supported.value_or(0))) {
        return {};
    }
    return {Tr::tr("%1 has an adopted MDT of %2, but its test records now support %3: adopt it again under "
                   "Test records, or clear it.")
                .arg(c.safeguard.tag, daysText(*adopted), supported ? daysText(*supported) : Tr::tr("none")),
            {"mdt", remembered(adopted), remembered(supported)}};
}

} // namespace

const std::vector<Check<SafeguardCase>>& sourceChecks()
{
    static const std::vector<Check<SafeguardCase>> checks{{Rule::IntervalLengthened, intervalLengthened},
                                                          {Rule::SifUnverified, sifUnverified},
                                                          {Rule::SourceChanged, deviceChanged},
                                                          {Rule::RecordsWorse, recordsWorse},
                                                          {Rule::RecordsWorse, mdtOutgrown}};
    return checks;
}

} // namespace lopa
