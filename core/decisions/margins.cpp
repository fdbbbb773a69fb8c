#include "core/decisions/margins.h"

#include "core/reliability/most.h"
#include "core/risk/exposure.h"
#include "core/risk/path.h"
#include "core/risk/status.h"
#include "core/schema/choices.h"
#include "core/sif/tolerance.h"
#include "core/study/library_entry.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

void forEachEnabler(Scenario& scenario, const std::function<void(Enabler&)>& edit)
{
    std::ranges::for_each(scenario.enablers, std::cref(edit));
    for (Cause& cause : scenario.causes) {
        std::ranges::for_each(cause.enablers, std::cref(edit));
    }
}

QString inputKeyOf(const Study& study, const Cause& cause)
{
    const CauseFrequency frequency = frequencyOf(study, cause);
    const Id shared = frequency.source == FrequencySource::Initiator ? cause.initiator : cause.library;
    return shared == Id::None ? "cause " + folded(cause.description)
                              : QString::number(static_cast<qint64>(shared));
}

QString inputKeyOf(const Enabler& enabler)
{
    return keyOf(enabler.kind) + u' ' + exactText(*enabler.value);
}

class FragileInputs {
public:
    explicit FragileInputs(const Study& study) : m_study(study) {}

    void tryCauses(const Scenario& scenario)
    {
        for (const Cause& cause : scenario.causes) {
            const QString key = inputKeyOf(m_study, cause);
            Scenario worse = scenario;
            for (Cause& each : worse.causes) {
                if (inputKeyOf(m_study, each) == key) {
                    each.frequency = upperLimitFactor * *frequencyOf(m_study, each).perYear;
                }
            }
            const CauseFrequency own = frequencyOf(m_study, cause);
            FragileInput input{cause.description, Tr::tr("%1 /yr").arg(statedScientific(*own.perYear)),
                               Address::of(scenario).child(cause.id)};
            if (own.source == FrequencySource::Initiator) {
                const auto& initiator = m_study.get<Initiator>(cause.initiator);
                input.name = joinFilled({initiator.tag, initiator.description}, ": ");
                input.address = Address::of(initiator);
            } else if (const auto* entry = m_study.find<LibraryEntry>(cause.library)) {
                input.name = joinFilled({entry->key, entry->name}, ": ");
            }
            keepIfGap(key, input, worse);
        }
    }

    void tryEnablers(const Scenario& scenario)
    {
        Scenario own = scenario;
        forEachEnabler(own, [&](const Enabler& enabler) {
            const QString key = inputKeyOf(enabler);
            Scenario worse = scenario;
            forEachEnabler(worse, [&key](Enabler& each) {
                if (inputKeyOf(each) == key) {
                    each.value = std::min(upperLimitFactor * *each.value,
                                          each.kind == EnablerKind::Multiplier ? HUGE_VAL : 1);
                }
            });
            keepIfGap(
                key,
                {labelOf(enabler.kind), plainText(*enabler.value), Address::of(scenario).child(enabler.id)},
                worse);
        });
    }

    void trySafeguards(const Scenario& scenario)
    {
        for (const Id id : equipmentOf(scenario)) {
            const auto* safeguard = m_study.find<Safeguard>(id);
            if (!safeguard) {
                continue;
            }
            Scenario worse = scenario;
            double pfd = 1;
            for (Cause& cause : worse.causes) {
                for (Layer& layer : cause.layers) {
                    if (layer.safeguard == id && layer.credited()) {
                        pfd = creditedPfd(*safeguard, &layer).value.value_or(1);
                        layer.pfd = std::min(1.0, upperLimitFactor * pfd);
                    }
                }
            }
            keepIfGap(QString::number(static_cast<qint64>(id)),
                      {joinFilled({safeguard->tag, safeguard->description}, ": "),
                       Tr::tr("PFD %1").arg(statedScientific(pfd)), Address::of(*safeguard)},
                      worse);
        }
    }

    QList<FragileInput> found;

private:
    void keepIfGap(const QString& key, const FragileInput& input, const Scenario& worse)
    {
        if (assess(m_study, worse).status != Status::Gap) {
            return;
        }
        if (!m_places.contains(key)) {
            m_places.insert(key, found.size());
            found << input;
        }
        FragileInput& kept = found[m_places[key]];
        if (kept.value != input.value) {
            kept.value = Tr::tr("It varies");
        }
        if (!kept.scenarios.endsWith(worse.id)) {
            kept.scenarios << worse.id;
        }
    }

    const Study& m_study;
    QHash<QString, qsizetype> m_places;
};

} // namespace

Margins marginsOf(const Study& study, const Scenario& scenario, const ScenarioResult& result)
{
    Margins margins;
    if (!result.gap) {
        return margins;
    }
    Scenario bare = scenario;
    forEachEnabler(bare, [](Enabler& each) { each.value = std::max(*each.value, 1.0); });
    margins.withoutEnablers = assess(study, bare).gap;
    const RecordList& safeguards = study.list(Table::Safeguards);
    for (const Id id : equipmentOf(scenario)) {
        const auto gap =
            safeguards.find(id) ? assessWithout(study, scenario, {.out = {id}}).gap : std::nullopt;
        if (!gap || !atLeast(*gap, margins.withoutOne.value_or(0))) {
            continue;
        }
        if (!atMost(*gap, margins.withoutOne.value_or(0)) ||
            safeguards.positionOf(id) < safeguards.positionOf(margins.restsOn)) {
            margins.withoutOne = gap;
            margins.restsOn = id;
        }
    }
    return margins;
}

bool isOnlyJustMet(const ScenarioResult& result)
{
    return result.status == Status::Met && !atMost(*result.gap * upperLimitFactor, 1);
}

Statement withMargin(const Statement& plain, const ScenarioResult& result)
{
    Statement statement = plain;
    if (statement.standing == Standing::Met && isOnlyJustMet(result)) {
        statement.why = joinFilled({Tr::tr("only just"), statement.why}, "; ");
    }
    return statement;
}

QList<FragileInput> fragileInputs(const Study& study, const Results& results, const IdList& scenarios)
{
    FragileInputs inputs(study);
    for (const Id id : scenarios) {
        if (isOnlyJustMet(results.of(id))) {
            const auto& scenario = study.get<Scenario>(id);
            inputs.trySafeguards(scenario);
            inputs.tryCauses(scenario);
            inputs.tryEnablers(scenario);
        }
    }
    std::ranges::stable_sort(inputs.found, std::greater(),
                             [](const FragileInput& each) { return each.scenarios.size(); });
    return inputs.found;
}

} // namespace lopa
