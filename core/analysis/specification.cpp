#include "core/analysis/specification.h"

#include "core/analysis/sif_tables.h"
#include "core/bypass/limits.h"
#include "core/risk/exposure.h"
#include "core/risk/path.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/sif/capability.h"
#include "core/sif/sif_design.h"
#include "core/standing/statements.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

using Item = Specification::Item;

struct Uses {
    QStringList hazards;
    QStringList demands;
    std::optional<double> leastMinutes;
    int untimed = 0;

    QString timeText() const
    {
        if (!leastMinutes) {
            return {};
        }
        return joinFilled(
            {quantityText(*leastMinutes, Quantity::MinutesAvailable),
             untimed == 0 ? QString()
                          : counted(untimed, Tr::tr("%1 cause states none"), Tr::tr("%1 causes state none"))},
            "; ");
    }
};

Uses usesOfSif(const Situation& situation, const Safeguard& sif)
{
    const Study& study = situation.study;
    Uses uses;
    for (const Id id :
         inStudyOrder(study, Table::Scenarios, scenariosRelyingOn(study, situation.results, sif.id))) {
        const auto& scenario = study.get<Scenario>(id);
        uses.hazards << joinFilled({scenario.number, scenario.consequence.simplified()}, ": ");
        for (const Cause& cause : scenario.causes) {
            if (const Layer* layer = cause.layerOf(sif.id); !layer || !layer->credited()) {
                continue;
            }
            std::optional<double> demand;
            for (const ReceptorResult& each : situation.results.of(id).receptors) {
                demand = std::max(demand, Path{study, scenario, cause, each.receptor}.demandOn(sif.id));
            }
            uses.demands << Tr::tr("%1: %2 (%3 a year reach it)")
                                .arg(scenario.number, cause.description.simplified(), orDash(demand));
            uses.untimed += cause.availableMinutes ? 0 : 1;
            if (cause.availableMinutes) {
                uses.leastMinutes =
                    std::min(*cause.availableMinutes, uses.leastMinutes.value_or(*cause.availableMinutes));
            }
        }
    }
    return uses;
}

/// Empty if any subsystem has no text, so that half an answer is still listed as missing.
QString linesOf(const Safeguard& sif, QString (*text)(const Subsystem&))
{
    QStringList lines;
    for (const Subsystem& each : sif.design) {
        if (text(each).isEmpty()) {
            return {};
        }
        lines << subsystemName(sif, each) + ": " + text(each);
    }
    return lines.join(u'\n');
}

QString devicesText(const Subsystem& subsystem)
{
    QStringList names;
    for (const Element* element : elementsOf(subsystem)) {
        names << elementName(subsystem, *element);
    }
    const QString listed = joinFilled(names, subsystem.channels.empty() ? ", " : "; ");
    return listed.isEmpty() ? subsystem.vote.text() : Tr::tr("%1, of %2").arg(subsystem.vote.text(), listed);
}

QString repairText(const Subsystem& subsystem)
{
    if (subsystem.mttrHours) {
        return quantityText(*subsystem.mttrHours, Quantity::Hours);
    }
    return subsystem.pfd ? Tr::tr("as its fixed PFD assumes") : QString();
}

QString commonCausesText(const Safeguard& sif)
{
    QStringList lines;
    for (const Subsystem& each : sif.design) {
        if (each.vote.faultTolerance() > 0 && !each.pfd) {
            if (!each.beta) {
                return {};
            }
            lines << Tr::tr("%1: β %2 %").arg(subsystemName(sif, each), plainText(100 * *each.beta)) +
                         (each.betaFactor ? " × " + plainText(*each.betaFactor) : QString());
        }
    }
    if (lines.isEmpty()) {
        lines << Tr::tr("No subsystem is worked out as redundant.");
    }
    if (!sif.components.isEmpty()) {
        lines << Tr::tr("Other layers must be independent of: %1").arg(sif.components.join(", "));
    }
    return lines.join(u'\n');
}

QString limitText(const Limit& limit)
{
    return limit.days || limit.notApplicable
               ? joinFilled({limit.days ? daysText(*limit.days) : QString(), limit.basis}, ". ")
               : QString();
}

QString testsText(const Study& study, const Safeguard& sif)
{
    QStringList lines;
    for (const PlannedTest& test : testPlanOf(study, sif)) {
        if (!test.years) {
            return {};
        }
        lines << (test.partial ? Tr::tr("%1: partial test every %2") : Tr::tr("%1: proof test every %2"))
                         .arg(test.what, quantityText(*test.years, Quantity::Years)) +
                     (test.coverage.isEmpty() ? QString() : Tr::tr(", finding %1").arg(test.coverage));
    }
    return lines.join(u'\n');
}

} // namespace

QStringList Specification::missing() const
{
    QStringList labels;
    for (const Section& section : sections) {
        for (const Item& item : section.items) {
            if (item.text.isEmpty()) {
                labels << item.label;
            }
        }
    }
    return labels;
}

Specification specificationOf(const Situation& situation, const Safeguard& sif)
{
    const Study& study = situation.study;
    const Requirement requirement = requirementOf(study, situation.results, sif.id);
    const Uses uses = usesOfSif(situation, sif);
    const auto written = [&sif](ClauseTopic topic, const QString& hint) {
        const auto found = std::ranges::find(sif.specification, topic, &Clause::topic);
        return Item{labelOf(topic), found == sif.specification.end() ? QString() : found->text.trimmed(),
                    hint, topic};
    };
    const auto own = [&](const Field& field, const QString& hint) {
        return Item{field.label, displayText(study, field, field.get(sif)), hint, {}, &field};
    };
    const QString fromScenarios = Tr::tr("It comes from the scenarios that credit the SIF.");
    const QString fromDesign = Tr::tr("It comes from the SIF's design.");
    const auto statement = statementOf(situation, sif, requirement);
    const auto* governing = study.find<Scenario>(requirement.governingScenario);
    const auto pfh = requirement.pfh();
    const auto ofSubsystems = [&sif](QString (*text)(const Subsystem&)) { return linesOf(sif, text); };
    return {
        {{Tr::tr("The hazard"),
          {{Tr::tr("Hazards"), uses.hazards.join(u'\n'), fromScenarios},
           {Tr::tr("Sources of demand"), uses.demands.join(u'\n'), fromScenarios},
           {Tr::tr("Demand mode"),
            requirement.demandPerYear
                ? joinFilled({(requirement.highDemand() ? Tr::tr("High demand: %1 a year")
                                                        : Tr::tr("Low demand: %1 a year"))
                                  .arg(demandRateText(requirement)),
                              demandDoubtText(requirement)},
                             ". ")
                : QString(),
            fromScenarios},
           {Tr::tr("Time available"), uses.timeText(),
            Tr::tr("It comes from the time available that each of its causes states.")}}},
         {Tr::tr("Integrity"),
          {{Tr::tr("Required"),
            joinFilled({requirementText(study, sif, requirement),
                        pfh ? Tr::tr("PFH %1 /h").arg(statedScientific(adoptablePfd(*pfh))) : QString(),
                        governing ? Tr::tr("Scenario %1 governs").arg(governing->number) : QString(),
                        requirementCaveat(situation, sif)},
                       ". "),
            fromScenarios},
           {Tr::tr("Achieved"),
            designPfd(sif, sif.testIntervalYears) ? joinFilled({achievedText(study.rules(), sif, requirement),
                                                                statement ? statement->text() : QString()},
                                                               ". ")
                                                  : QString(),
            fromDesign},
           {Tr::tr("Architecture by"),
            labelOf(study.rules().architectureRoute) + ". " + uncheckedBy(study.rules().architectureRoute)},
           own(fieldOf<&Safeguard::mostSpuriousPerYear>(), Tr::tr("0.1 is once in ten years."))}},
         {Tr::tr("Function"),
          {written(ClauseTopic::Function, Tr::tr("What it senses, and what it then does.")),
           written(ClauseTopic::SafeState, Tr::tr("The state of the process once it has acted.")),
           written(
               ClauseTopic::HazardousStates,
               Tr::tr(
                   "Safe states that are dangerous at the same time, such as several trips to one flare.")),
           written(ClauseTopic::Measurements,
                   Tr::tr("Each measurement, with its range, accuracy and trip point.")),
           written(ClauseTopic::FinalActions,
                   Tr::tr("What each final element does, and what counts as success, such as leakage.")),
           own(fieldOf<&Safeguard::responseMinutes>(), Tr::tr("From the trip point to the safe state.")),
           written(ClauseTopic::TripPrinciple, Tr::tr("And what it does if power or air is lost.")),
           written(ClauseTopic::Program, Tr::tr("The logic, with any delays, filters and permissives."))}},
         {Tr::tr("Design"),
          {{Tr::tr("Devices and votes"), ofSubsystems(devicesText), fromDesign},
           {Tr::tr("Common causes"), sif.design.empty() ? QString() : commonCausesText(sif), fromDesign},
           {Tr::tr("Repair time"), ofSubsystems(repairText),
            Tr::tr("It comes from the MTTR of each subsystem.")},
           written(ClauseTopic::Interfaces, Tr::tr("With the control system, the operators and other SIFs.")),
           written(ClauseTopic::Environment,
                   Tr::tr("The extremes that it must stand, in the process and around it.")),
           written(ClauseTopic::Survival, Tr::tr("For how long it must work in a fire or a blast."))}},
         {Tr::tr("Operation"),
          {written(ClauseTopic::ManualShutdown, Tr::tr("How an operator can trip it.")),
           written(ClauseTopic::Reset, Tr::tr("How, where and by whom it is reset.")),
           written(ClauseTopic::Modes, Tr::tr("What it does in start-up, shutdown and maintenance.")),
           written(ClauseTopic::Bypasses, Tr::tr("How one is applied, shown and removed.")),
           {Tr::tr("MOST"), limitText(mostOf(study, situation.results, sif.id)),
            Tr::tr("It comes from its PFD, or is stated in the register.")},
           written(ClauseTopic::FaultResponse,
                   Tr::tr("What the SIF and the operator do when diagnostics find a fault."))}},
         {Tr::tr("Testing"),
          {{Tr::tr("Intervals and coverage"), testsText(study, sif),
            Tr::tr("It comes from the test intervals.")},
           written(ClauseTopic::Testing,
                   Tr::tr("The procedure, on line or in a shutdown, and what it needs.")),
           {Tr::tr("MDT"), limitText(mdtOf(study, sif.id)), Tr::tr("It is stated in the register.")}}}}};
}

} // namespace lopa
