#include "core/checks/check.h"

#include "core/risk/integrity.h"
#include "core/schema/choices.h"
#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "core/sif/spurious_trips.h"
#include "core/sif/tolerance.h"
#include "core/sif/votes.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

Objection claim(const SafeguardCase& c)
{
    const CreditedPfd pfd = creditedPfd(c.safeguard, nullptr, c.results.designs());
    if (pfd.source != PfdSource::DesignFloor) {
        return {};
    }
    return {Tr::tr("%1 is claimed at %2, but its design gives %3, which is what counts: improve the design, "
                   "or drop the claim.")
                .arg(c.safeguard.tag, statedScientific(*c.safeguard.pfd), statedScientific(*pfd.value)),
            {remembered(c.safeguard.pfd), remembered(pfd.value)}};
}

Objection shortOfPfh(const SafeguardCase& c)
{
    if (!c.requirement.pfh() || !c.safeguard.isSif() || c.safeguard.toBeDetermined) {
        return {};
    }
    const Integrity integrity(c.study.rules(), c.safeguard, c.requirement);
    if (!integrity.missesPfh()) {
        return {};
    }
    const QString need = Tr::tr("In high demand %1 needs a PFH of %2 /h")
                             .arg(c.safeguard.tag, statedScientific(adoptablePfd(*c.requirement.pfh())));
    return {integrity.pfh() ? Tr::tr("%1, and its design gives %2: improve it, or reduce the demands.")
                                  .arg(need, statedScientific(*integrity.pfh()))
                            : Tr::tr("%1, which is not verified, since %2: give it a design with a PFH.")
                                  .arg(need, whyNoPfh(c.safeguard)),
            {"pfh", remembered(c.requirement.pfh()), remembered(integrity.pfh())}};
}

/// `message` takes the tag, the required SIL and the subsystems that lack it.
Objection lackOf(const SafeguardCase& c, Integrity::Aspect aspect, const std::function<QString()>& message)
{
    if (c.safeguard.design.empty() || c.requirement.sil.value_or(0) == 0) {
        return {};
    }
    QStringList names;
    QStringList values{remembered(c.requirement.sil)};
    for (const Subsystem* each : Integrity(c.study.rules(), c.safeguard, c.requirement).lacking(aspect)) {
        names << subsystemName(c.safeguard, *each);
        values << remembered(c.safeguard, *each);
    }
    return names.isEmpty()
               ? Objection()
               : Objection{message().arg(c.safeguard.tag, silText(std::min(*c.requirement.sil, 4)),
                                         names.join(", ")),
                           values};
}

Objection faultTolerance(const SafeguardCase& c)
{
    return lackOf(c, Integrity::Aspect::Architecture, [&c] {
        return c.study.rules().architectureRoute == ArchitectureRoute::Iec61511
                   ? Tr::tr("%1 needs more fault tolerance for %2 than these have: %3. Add a channel.")
                   : Tr::tr("%1 needs %2, which route 1H does not show these to reach: %3. Add a channel, "
                            "or give elements with a higher safe failure fraction.");
    });
}

Objection capability(const SafeguardCase& c)
{
    return lackOf(c, Integrity::Aspect::Capability, [] {
        return Tr::tr("%1 needs %2, which is above the systematic capability of: %3. Choose other devices.");
    });
}

void addAssumptions(Objection& found, const Safeguard& safeguard, const Subsystem& subsystem)
{
    constexpr double largestExposure = 0.2;
    constexpr double mostPartialCoverage = 0.9;
    const auto object = [&](const QString& message, const QStringList& values) {
        found.message +=
            QString("%1, %2: %3 ").arg(safeguard.tag, subsystemName(safeguard, subsystem), message);
        found.values += values;
    };
    const double years = subsystem.testIntervalYears.value_or(safeguard.testIntervalYears.value_or(0));
    Rates worst;
    for (int i = 0; i < std::max<qsizetype>(1, std::ssize(subsystem.channels)); ++i) {
        const Rates each = ratesOf(subsystem, i);
        worst = each.du + each.dd > worst.du + worst.dd ? each : worst;
    }
    if (subsystem.pfd) {
        if (worst.du > 0) {
            object(Tr::tr("only its fixed PFD counts, and not its λDU: clear one of them."),
                   {"fixed " + remembered(subsystem.pfd), remembered(worst.du)});
        }
        return;
    }
    if (subsystem.vote.faultTolerance() > 0 && subsystem.beta == 0.0) {
        object(Tr::tr("β is 0, but redundant channels do fail together: give a real β."), {"beta 0"});
    }
    if (const double least = std::min(1.0, betaFactorsFor(subsystem.vote).value(0).value);
        subsystem.vote.faultTolerance() > 0 && !atLeast(subsystem.betaFactor.value_or(1), least)) {
        object(Tr::tr("its β factor of %1 is under the %2 that a vote of %3 allows: raise it.")
                   .arg(plainText(*subsystem.betaFactor), plainText(least), subsystem.vote.text()),
               {"beta factor " + remembered(subsystem.betaFactor)});
    }
    if (const double exposure = (worst.du + worst.dd) * years * hoursPerYear;
        !atMost(exposure, largestExposure)) {
        object(Tr::tr("λD·T1 is %1, over 0.2, where the equations lose accuracy: shorten the interval.")
                   .arg(plainText(exposure, 3)),
               {remembered(exposure)});
    }
    if (std::ranges::any_of(elementsOf(subsystem), [&subsystem](const Element* each) {
            return ratesOf(subsystem, *each).partial > mostPartialCoverage;
        })) {
        object(Tr::tr("a partial test is credited with over 90 % of λDU, as if it were a proof test: check "
                      "its coverage."),
               {"partial coverage"});
    }
    if (std::ranges::any_of(elementsOf(subsystem), [](const Element* each) {
            return each->lambdaDu.value_or(1) < leastCredibleRate;
        })) {
        object(Tr::tr("a λDU is under 1E-12 per hour, which no device reaches: check its unit."),
               {"tiny rate"});
    }
    if (years > 0 && !atMost(subsystem.partialIntervalYears.value_or(0), years)) {
        object(Tr::tr("its partial test is less frequent than its proof test, and gives no credit: correct "
                      "the interval."),
               {"partial " + remembered(subsystem.partialIntervalYears)});
    }
}

Objection assumption(const SafeguardCase& c)
{
    Objection found;
    for (const Subsystem& subsystem : c.safeguard.design) {
        addAssumptions(found, c.safeguard, subsystem);
    }
    return {found.message.trimmed(), found.values};
}

Objection tripsTooOften(const SafeguardCase& c)
{
    const auto most = c.safeguard.mostSpuriousPerYear;
    const auto rate = most ? spuriousPerYear(c.safeguard) : std::nullopt;
    if (!rate || atMost(*rate, *most)) {
        return {};
    }
    return {Tr::tr("%1 would trip spuriously %2 times a year, and its specification allows %3: vote two "
                   "channels for a trip, or choose other devices.")
                .arg(c.safeguard.tag, plainText(*rate, 3), plainText(*most, 3)),
            {remembered(rate), remembered(most)}};
}

Objection lacksParts(const SafeguardCase& c)
{
    if (!isPartOfSif(c.safeguard)) {
        return {};
    }
    QStringList labels;
    QStringList keys;
    for (const SubsystemRole role : missingRoles(c.safeguard)) {
        labels << labelOf(role).toLower();
        keys << keyOf(role);
    }
    if (keys.isEmpty()) {
        return {.message =
                    Tr::tr("The design of %1 has only %2, and a SIF has a sensor, a logic solver and a final "
                           "element: add the rest, and give each its role.")
                        .arg(c.safeguard.tag, counted(std::ssize(c.safeguard.design), Tr::tr("%1 subsystem"),
                                                      Tr::tr("%1 subsystems"))),
                .values = {remembered(c.safeguard.design.size())},
                .gravity = Gravity::Warning};
    }
    return {Tr::tr("The design of %1 has no %2, so its PFD is that of part of a SIF: add what it lacks.")
                .arg(c.safeguard.tag, labels.join(Tr::tr(" and no "))),
            keys};
}

Objection unsupportedFigure(const SafeguardCase& c)
{
    Objection found;
    for (const Subsystem& each : c.safeguard.design) {
        const auto object = [&](const QString& message, const QString& key) {
            found.message +=
                QString("%1, %2: %3 ").arg(c.safeguard.tag, subsystemName(c.safeguard, each), message);
            found.values << remembered(c.safeguard, each) << key;
        };
        if (each.supposed) {
            object(Tr::tr("its β or partial coverage is only supposed: enter the real figure."), "supposed");
        }
        if (!each.pfd && !each.mttrHours && each.detectedFault == DetectedFault::Alarm &&
            std::ranges::any_of(elementsOf(each),
                                [](const Element* element) { return element->lambdaDd > 0.0; })) {
            object(
                Tr::tr("the process runs on with a detected fault, and no MTTR says for how long: enter it."),
                "mttr");
        }
    }
    return {found.message.trimmed(), found.values};
}

Objection unassessed(const SafeguardCase& c)
{
    if (c.sought == Sought::Errors || c.safeguard.design.empty() || isPartOfSif(c.safeguard) ||
        c.requirement.sil.value_or(0) == 0) {
        return {};
    }
    const Integrity integrity(c.study.rules(), c.safeguard, c.requirement);
    Objection found;
    for (const Integrity::Aspect each :
         integrity.pfd() ? integrity.notAssessed() : QList<Integrity::Aspect>()) {
        if (each != Integrity::Aspect::Probability) {
            found.message += Tr::tr("The %1 of %2 is not assessed (%3). ")
                                 .arg(integrity.nameOf(each), c.safeguard.tag, integrity.reasonText(each));
            found.values << remembered(static_cast<int>(each));
        }
    }
    return found.values.isEmpty()
               ? found
               : Objection{found.message + Tr::tr("Fill that in, since it may be below %1.")
                                               .arg(silText(std::min(*c.requirement.sil, 4))),
                           found.values};
}

} // namespace

const std::vector<Check<SafeguardCase>>& designChecks()
{
    static const std::vector<Check<SafeguardCase>> checks{{Rule::SifShort, shortOfPfh},
                                                          {Rule::SifClaim, claim},
                                                          {Rule::SifFaultTolerance, faultTolerance},
                                                          {Rule::SifCapability, capability},
                                                          {Rule::SifAssumption, assumption},
                                                          {Rule::SifParts, lacksParts},
                                                          {Rule::SifSpurious, tripsTooOften},
                                                          {Rule::FigureUnsupported, unsupportedFigure},
                                                          {Rule::SifUnassessed, unassessed}};
    return checks;
}

} // namespace lopa
