#include "core/checks/finding.h"

#include "core/checks/check.h"
#include "core/risk/exposure.h"
#include "core/risk/totals.h"
#include "core/schema/choices.h"
#include "core/sif/tolerance.h"
#include "core/study/proceedings.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

#include <charconv>

namespace lopa {
namespace {

class Collector {
public:
    explicit Collector(const Study& study) : m_rules(study.rules()) {}

    bool isOn(Rule rule) const
    {
        return std::ranges::find(m_rules.off, rule, &RuleOff::rule) == m_rules.off.end();
    }

    /// `context` tells this finding's waiver from those of its like in the same scenario.
    void add(Rule rule, Objection objection, const Address& address, Id safeguard = Id::None,
             const QStringList& context = {})
    {
        if (!objection.message.isEmpty() && isOn(rule)) {
            found.append({rule, address, safeguard, std::move(objection.message),
                          (context + objection.values).join(u" | ")});
        }
    }

    template <class Case>
    void run(const std::vector<Check<Case>>& checks, const Case& c, const Address& address,
             Id safeguard = Id::None, const QStringList& context = {})
    {
        for (const Check<Case>& check : checks) {
            add(check.rule, check.run(c), address, safeguard, context);
        }
    }

    FindingList found;

private:
    const Rules& m_rules;
};

bool lowers(const Enabler& enabler)
{
    return enabler.value && !atLeast(*enabler.value, 1);
}

void inspectEnablers(Collector& collector, const ScenarioCase& c, const std::vector<Enabler>& enablers,
                     const QStringList& context)
{
    for (const Enabler& enabler : enablers) {
        if (lowers(enabler)) {
            collector.run(enablerChecks(), {c, enabler}, Address::of(c.scenario).child(enabler.id), Id::None,
                          context + QStringList{keyOf(enabler.kind), remembered(enabler.value)});
        }
    }
}

/// Receptors that break a rule with the same values share one finding.
void inspectPaths(Collector& collector, const CauseCase& c, const QStringList& context)
{
    const auto enablers = c.scenario.enablersOf(&c.cause);
    QList<std::pair<Rule, QStringList>> raised;
    for (const ReceptorResult& each : c.result.receptors) {
        PathCase path{c, c.study.get<Receptor>(each.receptor), {}};
        std::ranges::copy_if(enablers, std::back_inserter(path.lowering), [&each](const Enabler* enabler) {
            return lowers(*enabler) && actsOn(enabler->receptors, each.receptor);
        });
        for (const Check<PathCase>& check : pathChecks()) {
            if (const Objection objection = check.run(path);
                !objection.message.isEmpty() && !raised.contains(std::pair(check.rule, objection.values))) {
                collector.add(check.rule, objection, Address::of(c.scenario).child(c.cause.id), Id::None,
                              context);
                raised.append({check.rule, objection.values});
            }
        }
    }
}

void inspectLayer(Collector& collector, const LayerCase& c, const QStringList& context)
{
    for (const Check<LayerCase>& check : c.layer.credited() ? layerChecks() : uncreditedChecks()) {
        Objection objection = check.run(c);
        if (objection.message.isEmpty()) {
            continue;
        }
        if (!check.oncePerScenario || std::ranges::find(collector.found, objection.message,
                                                        &Finding::message) == collector.found.end()) {
            collector.add(
                check.rule, std::move(objection), Address::of(c.scenario).child(c.layer.id), c.safeguard.id,
                QStringList(check.oncePerScenario ? QStringList() : context) << remembered(c.pfd.value));
        }
    }
}

bool hasLimitsOnTotals(const Study& study)
{
    return study.rules().individualLimit || study.rules().fnFrequencyAtOne ||
           std::ranges::any_of(study.all<Receptor>(), [](const Receptor& receptor) {
               return std::ranges::any_of(
                   receptor.levels, [](const Level& level) { return level.totalTolerable.has_value(); });
           });
}

} // namespace

QString remembered(std::optional<double> value)
{
    if (!value) {
        return "none";
    }
    std::array<char, 32> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), *value, std::chars_format::general, 10).ptr;
    return QString::fromLatin1(text.data(), end - text.data());
}

QString remembered(const Safeguard& safeguard, const Subsystem& subsystem)
{
    return subsystem.name.isEmpty()
               ? QString("subsystem %1").arg(indexById(safeguard.design, subsystem.id) + 1)
               : subsystem.name;
}

FindingList inspectScenario(const Study& study, const Results& results, const Scenario& scenario,
                            bool hasSuccessCase)
{
    Collector collector(study);
    const ScenarioCase whole{study, results, scenario, results.of(scenario.id), hasSuccessCase};
    collector.run(scenarioChecks(), whole, Address::of(scenario));
    inspectEnablers(collector, whole, scenario.enablers, {});
    for (const Cause& cause : scenario.causes) {
        const CauseCase c{whole, cause};
        // A cause is known by its words, which outlast a reordering and a trip through JSON.
        const auto namesakes =
            std::ranges::count(scenario.causes.data(), &cause, cause.description, &Cause::description);
        const QStringList context{
            namesakes == 0 ? cause.description
                           : QString("%1 (%2)").arg(cause.description, QString::number(namesakes + 1))};
        collector.run(causeChecks(), c, Address::of(scenario).child(cause.id), Id::None, context);
        inspectEnablers(collector, whole, cause.enablers, context);
        inspectPaths(collector, c, context);
        for (const Layer& layer : cause.layers) {
            const auto& safeguard = study.get<Safeguard>(layer.safeguard);
            inspectLayer(collector, {c, layer, safeguard, creditedPfd(safeguard, &layer)}, context);
        }
    }
    return collector.found;
}

FindingList inspectSafeguard(const Study& study, const Results& results, const Safeguard& safeguard,
                             const QDateTime& now)
{
    Collector collector(study);
    const Requirement requirement = requirementOf(study, results, safeguard.id);
    collector.run(safeguardChecks(), {study, results, safeguard, requirement}, Address::of(safeguard),
                  safeguard.id);
    collector.run(equipmentChecks(),
                  {study, safeguard,
                   requirement.demandPerYear || !scenariosRelyingOn(study, results, safeguard.id).isEmpty(),
                   now},
                  Address::of(safeguard), safeguard.id);
    return collector.found;
}

FindingList inspectInitiator(const Study& study, const Initiator& initiator, const QDateTime& now)
{
    Collector collector(study);
    collector.run(equipmentChecks(), {study, initiator, true, now}, Address::of(initiator));
    return collector.found;
}

FindingList inspectStudy(const Study& study, const Results& results, QDate lastIssued, QDate today)
{
    constexpr int revalidationYears = 5;
    Collector collector(study);
    const Address address = Address::of(study.about());
    if (hasLimitsOnTotals(study)) {
        const Totals totals = totalsOf(study, results);
        for (const Total& total : totals.byLevel + totals.societal + totals.individual) {
            if (total.overLimit()) {
                collector.add(
                    Rule::TotalRisk,
                    {Tr::tr("%1 comes to %2 a year, over the limit of %3: reduce the largest contributors.")
                         .arg(total.title, scientific(total.frequency), statedScientific(*total.limit)),
                     {total.key, remembered(total.frequency), remembered(total.limit)}},
                    address);
            }
        }
    }
    if (lastIssued.isValid() && lastIssued.addYears(revalidationYears) < today) {
        const QString date = lastIssued.toString(Qt::ISODate);
        collector.add(
            Rule::RevalidationDue,
            {Tr::tr("The last revision was issued on %1, over five years ago: revalidate the study.")
                 .arg(date),
             {date}},
            address);
    }
    return collector.found;
}

QString tagOf(const Study& study, const Finding& finding)
{
    const Equipment* equipment =
        study.equipment(finding.safeguard == Id::None ? finding.initiator() : finding.safeguard);
    return equipment ? equipment->tag : QString();
}

QString placeOf(const Study& study, const Finding& finding)
{
    const auto* scenario = study.find<Scenario>(finding.scenario());
    if (!scenario) {
        const QString tag = tagOf(study, finding);
        return tag.isEmpty() ? Tr::tr("The study") : tag;
    }
    const Found found = locate(study, finding.address);
    const int cause = std::max(indexById(scenario->causes, finding.address.id),
                               found.owner ? indexById(scenario->causes, found.owner->id) : -1);
    return cause < 0 ? scenario->number
                     : Tr::tr("%1, cause %2").arg(scenario->number, QString::number(cause + 1));
}

} // namespace lopa
