#include "core/checks/check.h"

#include "core/reliability/most.h"
#include "core/schema/choices.h"
#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

Objection highDemand(const SafeguardCase& c)
{
    const double demand = c.requirement.demandPerYear.value_or(0);
    const auto values = [&] {
        return QStringList{remembered(demand), remembered(c.safeguard.testIntervalYears)};
    };
    if (c.safeguard.type == SafeguardType::Sif && c.requirement.highDemand()) {
        return {Tr::tr("%1 is challenged %2 times a year, which is high-demand mode: verify it by its PFH.")
                    .arg(c.safeguard.tag, plainText(demand, 3)),
                values()};
    }
    if (!demandCap(c.safeguard) || atMost(demand * *c.safeguard.testIntervalYears, 2)) {
        return {};
    }
    return {Tr::tr("%1 is challenged %2 times per test interval, more than twice: test it more often, or "
                   "reduce the demands.")
                .arg(c.safeguard.tag, plainText(demand * *c.safeguard.testIntervalYears, 3)),
            values()};
}

Objection sifNeedsHighSil(const SafeguardCase& c)
{
    if (c.safeguard.type != SafeguardType::Sif || c.requirement.sil.value_or(0) < 3) {
        return {};
    }
    return {Tr::tr("%1 must reach %2: look for an inherently safer design first, and confirm by a "
                   "quantitative study.")
                .arg(c.safeguard.tag, silWithRrf(*c.requirement.sil, 1 / *c.requirement.pfd)),
            {remembered(c.requirement.pfd)}};
}

Objection claim(const SafeguardCase& c)
{
    const CreditedPfd pfd = creditedPfd(c.safeguard);
    if (pfd.source != PfdSource::DesignFloor) {
        return {};
    }
    return {Tr::tr("%1 is claimed at %2, but its design gives %3, which is what counts: improve the design, "
                   "or drop the claim.")
                .arg(c.safeguard.tag, statedScientific(*c.safeguard.pfd), statedScientific(*pfd.value)),
            {remembered(c.safeguard.pfd), remembered(pfd.value)}};
}

Objection faultTolerance(const SafeguardCase& c)
{
    const int sil = c.requirement.sil.value_or(0);
    const int needed = requiredFaultTolerance(sil, c.requirement.highDemand());
    QStringList lacking;
    QStringList values{remembered(sil)};
    for (const Subsystem& subsystem : c.safeguard.design) {
        if (subsystem.vote.faultTolerance() < needed) {
            lacking << subsystemName(c.safeguard, subsystem);
            values << remembered(c.safeguard, subsystem);
        }
    }
    if (lacking.isEmpty()) {
        return {};
    }
    return {Tr::tr("%1 needs a fault tolerance of %2 for %3, which these lack: %4. Add a channel.")
                .arg(c.safeguard.tag, QString::number(needed), silText(sil), lacking.join(", ")),
            values};
}

Objection assumption(const SafeguardCase& c)
{
    constexpr double largestExposure = 0.2;
    Objection found;
    for (const Subsystem& subsystem : c.safeguard.design) {
        const QString name = c.safeguard.tag + ", " + subsystemName(c.safeguard, subsystem);
        if (subsystem.pfd && subsystem.lambdaDu) {
            found.message +=
                Tr::tr("%1: only its fixed PFD counts, and not its λDU: clear one of them. ").arg(name);
            found.values << "fixed " + remembered(subsystem.pfd) << remembered(subsystem.lambdaDu);
        }
        if (subsystem.pfd) {
            continue;
        }
        const double years = subsystem.testIntervalYears.value_or(c.safeguard.testIntervalYears.value_or(0));
        const double exposure =
            (subsystem.lambdaDu.value_or(0) + subsystem.lambdaDd.value_or(0)) * years * hoursPerYear;
        if (subsystem.vote.needed < subsystem.vote.channels && subsystem.beta == 0.0) {
            found.message +=
                Tr::tr("%1: β is 0, but redundant channels do fail together: give a real β. ").arg(name);
            found.values << "beta 0";
        }
        if (!atMost(exposure, largestExposure)) {
            found.message +=
                Tr::tr("%1: λD·T1 is %2, over 0.2, where the equations lose accuracy: shorten the interval. ")
                    .arg(name, plainText(exposure, 3));
            found.values << remembered(exposure);
        }
    }
    return {found.message.trimmed(), found.values};
}

Objection mostAboveFormula(const SafeguardCase& c)
{
    const auto stated = c.safeguard.mostDays.value;
    if (!stated) {
        return {};
    }
    const auto pfd = c.pfd;
    const double formula =
        formulaMostDays(pfd.value_or(1), windowYears(c.study.rules().mostWindow, c.safeguard));
    if (!pfd || atMost(*stated, formula)) {
        return {};
    }
    return {Tr::tr("%1 has a stated MOST of %2, but at a PFD of %3 the formula gives %4: shorten it, or "
                   "waive this with its basis.")
                .arg(c.safeguard.tag, daysText(*stated), statedScientific(*pfd),
                     daysText(roundedDownDays(formula))),
            {remembered(stated), remembered(formula)}};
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

} // namespace

const std::vector<Check<SafeguardCase>>& safeguardChecks()
{
    static const std::vector<Check<SafeguardCase>> checks{{Rule::HighDemand, highDemand},
                                                          {Rule::HighSil, sifNeedsHighSil},
                                                          {Rule::SifClaim, claim},
                                                          {Rule::SifFaultTolerance, faultTolerance},
                                                          {Rule::SifAssumption, assumption},
                                                          {Rule::SifParts, lacksParts},
                                                          {Rule::MostAboveFormula, mostAboveFormula}};
    return checks;
}

} // namespace lopa
