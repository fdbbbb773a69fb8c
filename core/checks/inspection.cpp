#include "core/checks/inspection.h"

#include "core/risk/screening.h"
#include "core/risk/totals.h"
#include "core/schema/choices.h"
#include "core/sif/tolerance.h"
#include "core/study/proceedings.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/work/memo.h"

#include <QVarLengthArray>

#include <bitset>
#include <charconv>

namespace lopa {
namespace {

using RuleSet = std::bitset<std::numeric_limits<std::underlying_type_t<Rule>>::max() + 1>;

const RuleSet& rulesFor(Sought sought)
{
    static const RuleSet all = RuleSet().set();
    static const RuleSet errors = [] {
        RuleSet found;
        for (qsizetype i = 0; i < ruleTable().size(); ++i) {
            // Only a rule that can be an error has the few words that stand for one.
            found[i] = ruleTable()[i].gravity == Gravity::Error || !ruleTable()[i].brief.isEmpty();
        }
        found[static_cast<size_t>(Rule::LayerOrder)] = true;
        return found;
    }();
    return sought == Sought::Everything ? all : errors;
}

class Collector {
public:
    explicit Collector(Sought sought) : m_rules(rulesFor(sought)) {}

    bool seeks(Rule rule) const { return m_rules[static_cast<size_t>(rule)]; }

    /// `context` tells this finding's waiver from those of its like in the same scenario.
    void add(Rule rule, Objection objection, const Address& address, Id safeguard = Id::None,
             const QStringList& context = {})
    {
        if (!objection.message.isEmpty()) {
            found.append(
                {.rule = rule,
                 .address = address,
                 .safeguard = safeguard,
                 .message = std::move(objection.message),
                 .values = (context.isEmpty() ? objection.values : context + objection.values).join(u" | "),
                 .layers = std::move(objection.layers),
                 .level = objection.gravity.value_or(infoOf(rule).gravity)});
        }
    }

    template <class Case>
    void run(const std::vector<Check<Case>>& checks, const Case& c, const Address& address,
             Id safeguard = Id::None, const QStringList& context = {})
    {
        for (const Check<Case>& check : checks) {
            if (!seeks(check.rule)) {
                continue;
            }
            if (Objection objection = check.run(c); !objection.message.isEmpty()) {
                add(check.rule, std::move(objection), address, safeguard, context);
            }
        }
    }

    /// With no room to spare, since a site keeps tens of thousands.
    FindingList take()
    {
        return {std::make_move_iterator(found.begin()), std::make_move_iterator(found.end())};
    }

    QVarLengthArray<Finding, 16> found;

private:
    const RuleSet& m_rules;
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
            if (const Objection objection = collector.seeks(check.rule) ? check.run(path) : Objection();
                !objection.message.isEmpty() && !raised.contains(std::pair(check.rule, objection.values))) {
                collector.add(check.rule, objection, Address::of(c.scenario).child(c.cause.id), Id::None,
                              context);
                raised.append({check.rule, objection.values});
            }
        }
    }
}

void inspectLayer(Collector& collector, const std::vector<Check<LayerCase>>& checks, const LayerCase& c,
                  const QStringList& context)
{
    for (const Check<LayerCase>& check : checks) {
        if (!collector.seeks(check.rule)) {
            continue;
        }
        Objection objection = check.run(c);
        if (objection.message.isEmpty()) {
            continue;
        }
        const auto isSame = [&](const Finding& each) {
            return each.rule == check.rule && each.safeguard == c.safeguard.id &&
                   each.message == objection.message;
        };
        if (const auto said = std::ranges::find_if(collector.found, isSame);
            check.oncePerScenario && said != collector.found.end()) {
            said->layers << c.layer.id;
            continue;
        }
        objection.layers = {c.layer.id};
        objection.values.prepend(remembered(c.pfd.value));
        collector.add(check.rule, std::move(objection), Address::of(c.scenario).child(c.layer.id),
                      c.safeguard.id, check.oncePerScenario ? QStringList() : context);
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

QString toTenFigures(double value)
{
    std::array<char, 32> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, 10).ptr;
    return QString::fromLatin1(text.data(), end - text.data());
}

} // namespace

bool includes(Sought sought, Rule rule)
{
    return rulesFor(sought)[static_cast<size_t>(rule)];
}

QString remembered(std::optional<double> value)
{
    return value ? memoised<toTenFigures>(*value) : QString("none");
}

QString remembered(const Safeguard& safeguard, const Subsystem& subsystem)
{
    return subsystem.name.isEmpty()
               ? QString("subsystem %1").arg(indexById(safeguard.design, subsystem.id) + 1)
               : subsystem.name;
}

FindingList inspectScenario(const ScenarioCase& whole)
{
    const Scenario& scenario = whole.scenario;
    Collector collector(whole.sought);
    collector.run(scenarioChecks(), whole, Address::of(scenario));
    collector.run(targetChecks(), whole, Address::of(scenario));
    for (const ImportDoubt& doubt : scenario.importDoubts) {
        if (!doubt.confirmed) {
            // Without its place, the same guess reads the same in every scenario, and is one row of the
            // findings.
            collector.add(Rule::ImportDoubt,
                          {Tr::tr("%1 Check that against the sheet, and confirm it or correct the scenario.")
                               .arg(doubt.question),
                           {doubt.question}},
                          Address::of(scenario));
        }
    }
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
            const auto& safeguard = whole.study.get<Safeguard>(layer.safeguard);
            const LayerCase ofLayer{c, layer, safeguard,
                                    creditedPfd(safeguard, &layer, whole.results.designs())};
            if (layer.credited()) {
                inspectLayer(collector, independenceChecks(), ofLayer, context);
            }
            inspectLayer(collector, layer.credited() ? layerChecks() : uncreditedChecks(), ofLayer, context);
        }
    }
    return collector.take();
}

FindingList inspectSafeguard(const Surroundings& around, const Safeguard& safeguard,
                             const Requirement& requirement, std::optional<double> lowestPfd)
{
    Collector collector(around.sought);
    const SafeguardCase c{around, safeguard, requirement, lowestPfd,
                          requirement.demandPerYear || requirement.leftOut > 0};
    collector.run(equipmentChecks(), {around, safeguard, c.credited}, Address::of(safeguard), safeguard.id);
    collector.run(safeguardChecks(), c, Address::of(safeguard), safeguard.id);
    collector.run(designChecks(), c, Address::of(safeguard), safeguard.id);
    collector.run(sourceChecks(), c, Address::of(safeguard), safeguard.id);
    collector.run(demandChecks(), c, Address::of(safeguard), safeguard.id);
    collector.run(eventChecks(), {around, safeguard, c.credited}, Address::of(safeguard), safeguard.id);
    return collector.take();
}

FindingList inspectInitiator(const Surroundings& around, const Initiator& initiator)
{
    Collector collector(around.sought);
    collector.run(equipmentChecks(), {around, initiator, true}, Address::of(initiator));
    collector.run(eventChecks(), {around, initiator, true}, Address::of(initiator));
    return collector.take();
}

FindingList inspectStudy(const Surroundings& around, QDate lastIssued)
{
    constexpr int revalidationYears = 5;
    const Study& study = around.study;
    Collector collector(around.sought);
    const Address address = Address::of(study.about());
    for (const Receptor& receptor : study.all<Receptor>()) {
        for (const Level& level : receptor.levels) {
            collector.add(Rule::CriteriaOrder, levelOutOfOrder(receptor, level),
                          Address::of(receptor).child(level.id));
        }
    }
    if (collector.seeks(Rule::ScreeningIncomplete)) {
        const ScreeningTable table(study.rules());
        for (const QString& fault : {table.faults().join(u' '), table.waitingText(study)}) {
            collector.add(Rule::ScreeningIncomplete,
                          {fault.isEmpty() ? fault : Tr::tr("%1 See Risk, Screening.").arg(fault), {fault}},
                          address);
        }
    }
    if (hasLimitsOnTotals(study)) {
        const Totals totals = totalsOf(study, around.results);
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
    if (lastIssued.isValid() && lastIssued.addYears(revalidationYears) < around.now.date()) {
        const QString date = lastIssued.toString(Qt::ISODate);
        collector.add(
            Rule::RevalidationDue,
            {Tr::tr("The last revision was issued on %1, over five years ago: revalidate the study.")
                 .arg(date),
             {date}},
            address);
    }
    return collector.take();
}

} // namespace lopa
