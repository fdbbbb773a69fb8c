#include "core/decisions/bow_tie.h"

#include "core/risk/path.h"
#include "core/schedule/due_dates.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

struct Strand {
    const Scenario* scenario = nullptr;
    const Cause* cause = nullptr;
};

QString topEventKey(const Scenario& scenario)
{
    const QString event = folded(scenario.topEvent);
    return event.isEmpty() ? event : folded(scenario.node) + u'\n' + event;
}

/// Puts what stands on several causes on one line.
class BarrierLine {
public:
    /// `preventive` is the side of the top event.
    BarrierLine(const Situation& situation, const QList<Strand>& strands, bool preventive)
        : m_situation(situation), m_strands(strands), m_preventive(preventive)
    {
        for (const Strand& strand : strands) {
            m_place = 0;
            if (preventive) {
                addEnablers(strand);
            }
            for (const Layer& layer : strand.cause->layers) {
                addLayer(strand, layer);
            }
            if (!preventive) {
                addEnablers(strand);
            }
        }
    }

    std::vector<Barrier> barriers() const
    {
        std::vector<Barrier> all;
        for (const Gathered& each : m_gathered) {
            Barrier& barrier = all.emplace_back(each.barrier);
            if (!each.strands.isEmpty()) {
                barrier.factor = each.unknown ? QString(u'?') : plainText(each.worst, 2);
                barrier.limit = joinFilled({strandsText(each), receptorsText(each)}, ", ");
            }
        }
        return all;
    }

private:
    struct Gathered {
        QString key;
        Barrier barrier;
        QList<const Cause*> strands; ///< those on which it counts
        IdList covered;              ///< receptors
        bool missesReceptor = false;
        double worst = 0;
        bool unknown = false;
    };

    /// One that is new goes after the one before it on its own cause.
    Gathered& gathered(const QString& key, const Barrier& first)
    {
        auto found = std::ranges::find(m_gathered, key, &Gathered::key);
        if (found == m_gathered.end()) {
            found = m_gathered.insert(m_gathered.begin() + m_place, {key, first});
        }
        m_place = std::max(m_place, found - m_gathered.begin() + 1);
        return *found;
    }

    void count(Gathered& gathered, const Strand& strand, const IdList& limitedTo,
               std::optional<double> factor) const
    {
        gathered.strands << strand.cause;
        gathered.worst = std::max(gathered.worst, factor.value_or(0));
        gathered.unknown = gathered.unknown || !factor;
        for (const ReceptorResult& each : m_situation.results.of(strand.scenario->id).receptors) {
            if (!actsOn(limitedTo, each.receptor)) {
                gathered.missesReceptor = true;
            } else if (!gathered.covered.contains(each.receptor)) {
                gathered.covered << each.receptor;
            }
        }
    }

    void addEnablers(const Strand& strand)
    {
        QStringList keys;
        for (const Enabler* enabler : strand.scenario->enablersOf(strand.cause)) {
            if (actsBeforeLayers(enabler->kind) == m_preventive) {
                // Two of one kind on a cause are two factors.
                const QString key = keyOf(enabler->kind) + QString::number(keys.count(keyOf(enabler->kind)));
                keys << keyOf(enabler->kind);
                count(gathered(key, {Address::of(*strand.scenario).child(enabler->id), true,
                                     labelOf(enabler->kind), enabler->description}),
                      strand, enabler->receptors, enabler->value);
            }
        }
    }

    void addLayer(const Strand& strand, const Layer& layer)
    {
        const auto& safeguard = m_situation.study.get<Safeguard>(layer.safeguard);
        if (safeguard.mitigative == m_preventive) {
            return;
        }
        const Address address = Address::of(*strand.scenario).child(layer.id);
        const Barrier::State state = stateOf(*strand.scenario, layer, safeguard);
        Gathered& own = gathered(QString::number(static_cast<qint64>(safeguard.id)),
                                 {.address = address,
                                  .name = safeguard.tag,
                                  .description = safeguard.description,
                                  .state = state});
        if (state > own.barrier.state) {
            own.barrier.state = state;
            own.barrier.address = address;
        }
        if (layer.credited()) {
            count(own, strand, layer.receptors,
                  safeguard.toBeDetermined ? std::nullopt : creditedPfd(safeguard, &layer).value);
        }
    }

    Barrier::State stateOf(const Scenario& scenario, const Layer& layer, const Safeguard& safeguard) const
    {
        using enum Barrier::State;
        if (!layer.credited()) {
            return layer.status == LayerStatus::Excluded ? Excluded : Undecided;
        }
        const Plant& plant = m_situation.plant();
        if (plant.isOut(safeguard.id)) {
            return plant.conditionOf(safeguard.id) == Condition::Failed ? Failed : Bypassed;
        }
        if (testDueOf(m_situation.study, plant, safeguard).overdue(m_situation.now.date())) {
            return Overdue;
        }
        return isDoubted(m_situation.findings, scenario.id, layer) ? Doubtful : Sound;
    }

    QString strandsText(const Gathered& gathered) const
    {
        if (gathered.strands.size() >= m_strands.size()) {
            return {};
        }
        if (!m_preventive) {
            return Tr::tr("%1 of %2 threats").arg(gathered.strands.size()).arg(m_strands.size());
        }
        QStringList numbers;
        for (const Strand& each : m_strands) {
            numbers +=
                gathered.strands.contains(each.cause) ? QStringList{each.scenario->number} : QStringList();
        }
        return Tr::tr("%1 only").arg(numbers.join(", "));
    }

    QString receptorsText(const Gathered& gathered) const
    {
        QStringList titles;
        for (const Id id : gathered.covered) {
            titles << m_situation.study.get<Receptor>(id).title();
        }
        if (!gathered.missesReceptor) {
            return {};
        }
        return titles.isEmpty() ? Tr::tr("No receptor") : Tr::tr("%1 only").arg(titles.join(", "));
    }

    const Situation& m_situation;
    const QList<Strand>& m_strands;
    bool m_preventive;
    std::vector<Gathered> m_gathered;
    std::ptrdiff_t m_place = 0;
};

/// A cause that several scenarios have is one threat. Two causes of one scenario never are.
QList<QList<Strand>> strandsByThreat(const Study& study, const IdList& scenarios)
{
    QList<QList<Strand>> threats;
    for (const Id id : scenarios) {
        const auto& scenario = study.get<Scenario>(id);
        for (const Cause& cause : scenario.causes) {
            const auto same = std::ranges::find_if(threats, [&](const QList<Strand>& known) {
                return known.back().scenario != &scenario && isSameEvent(cause, *known.front().cause);
            });
            (same == threats.end() ? threats.emplace_back() : *same) << Strand{&scenario, &cause};
        }
    }
    return threats;
}

Threat threatOf(const Situation& situation, const QList<Strand>& strands, qsizetype scenarios)
{
    const Study& study = situation.study;
    Threat threat{.address = Address::of(*strands.front().scenario).child(strands.front().cause->id),
                  .description = strands.front().cause->description,
                  .barriers = BarrierLine(situation, strands, true).barriers()};
    bool known = true;
    QStringList numbers;
    for (const auto& [scenario, cause] : strands) {
        numbers << scenario->number;
        threat.varies =
            threat.varies || (threat.frequency && threat.frequency != frequencyOf(study, *cause).perYear);
        threat.doubtful =
            threat.doubtful ||
            (cause->initiator != Id::None && situation.findings.errorsOf(cause->initiator).open > 0) ||
            std::ranges::any_of(situation.findings.of(scenario->id), [id = cause->id](const Finding& each) {
                return each.isOpenError() && each.address.id == id && each.layers.isEmpty();
            });
        threat.frequency = std::max(threat.frequency, frequencyOf(study, *cause).perYear);
        const std::vector<ReceptorResult>& receptors = situation.results.of(scenario->id).receptors;
        for (const ReceptorResult& each : receptors.empty() ? std::vector<ReceptorResult>(1) : receptors) {
            const auto reached = Path{study, *scenario, *cause, each.receptor}.atTopEvent();
            known = known && reached;
            threat.atTopEvent = std::max(threat.atTopEvent, reached);
        }
    }
    if (!known) {
        threat.atTopEvent.reset();
    }
    if (strands.size() < scenarios) {
        threat.limit = Tr::tr("to %1 only").arg(firstFew(numbers, 3));
    }
    return threat;
}

Consequence consequenceOf(const Situation& situation, const Scenario& scenario)
{
    QList<Strand> strands;
    for (const Cause& cause : scenario.causes) {
        strands << Strand{&scenario, &cause};
    }
    const ScenarioResult& result = situation.results.of(scenario.id);
    const ScenarioStanding standing = standingOf(situation, scenario);
    Consequence made{.address = Address::of(scenario),
                     .title = joinFilled({scenario.number, scenario.consequence}, " "),
                     .statement = standing.standing == Standing::Met
                                      ? withGap(standing, result.gap)
                                      : static_cast<const Statement&>(standing),
                     .barriers = BarrierLine(situation, strands, false).barriers()};
    if (result.gap) {
        made.receptor = situation.study.get<Receptor>(result.leading()->receptor).title();
        made.frequency = result.leading()->frequency;
        if (overTarget(standing.gapNow) && !atMost(*standing.gapNow, *result.gap)) {
            made.statement.headline =
                Tr::tr("%1; gap %2 now").arg(standing.headline, ratioText(*standing.gapNow));
        }
    }
    return made;
}

} // namespace

QString Barrier::stateText() const
{
    const std::array texts{Tr::tr("Excluded"), Tr::tr("Undecided"), QString(),       Tr::tr("In doubt"),
                           Tr::tr("Overdue"),  Tr::tr("Bypassed"),  Tr::tr("Failed")};
    return texts.at(static_cast<size_t>(state));
}

IdList sharingTopEvent(const Study& study, const Scenario& scenario)
{
    const QString key = topEventKey(scenario);
    IdList ids = key.isEmpty() ? IdList{scenario.id} : study.list(Table::Scenarios).ids();
    ids.removeIf([&](Id id) { return topEventKey(study.get<Scenario>(id)) != key; });
    return ids;
}

QList<IdList> scenariosByTopEvent(const Study& study)
{
    QList<IdList> groups;
    QHash<QString, qsizetype> places;
    for (const Scenario& scenario : study.all<Scenario>()) {
        const QString key = topEventKey(scenario);
        if (key.isEmpty()) {
            continue;
        }
        if (!places.contains(key)) {
            places.insert(key, groups.size());
            groups.emplace_back();
        }
        groups[places[key]] << scenario.id;
    }
    return groups;
}

BowTie bowTieOf(const Situation& situation, const IdList& scenarios)
{
    const Study& study = situation.study;
    BowTie made;
    for (const Id id : scenarios) {
        const auto& scenario = study.get<Scenario>(id);
        made.node = scenario.node;
        made.topEvent = made.topEvent.isEmpty() ? scenario.topEvent : made.topEvent;
        addWords(made.hazard, scenario.hazard, "; ");
        made.consequences.push_back(consequenceOf(situation, scenario));
    }
    double sum = 0;
    for (const QList<Strand>& strands : strandsByThreat(study, scenarios)) {
        sum += made.threats.emplace_back(threatOf(situation, strands, scenarios.size()))
                   .atTopEvent.value_or(HUGE_VAL);
    }
    if (std::isnormal(sum)) {
        made.frequency = sum;
    }
    return made;
}

} // namespace lopa
