#include "core/checks/check.h"

#include "core/risk/path.h"
#include "core/risk/status.h"
#include "core/risk/totals.h"
#include "core/sif/tolerance.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

// Whether a scenario is held to the right target.

Objection lenientTarget(const ScenarioCase& c)
{
    Objection found;
    for (const Target& target : c.scenario.targets) {
        const Level* level = c.study.levelOf(c.scenario, target.receptor);
        if (level && level->tolerable && !atMost(target.frequency, *level->tolerable)) {
            const auto& receptor = c.study.get<Receptor>(target.receptor);
            found.message += Tr::tr("Its own target for %1, %2 a year, is above the %3 of level %4. ")
                                 .arg(receptor.title(), statedScientific(target.frequency),
                                      statedScientific(*level->tolerable), level->key);
            found.values << receptor.key << remembered(target.frequency) << remembered(level->tolerable);
        }
    }
    if (!found.values.isEmpty()) {
        found.message += Tr::tr("Use the level's.");
    }
    return found;
}

Objection peopleUnassessed(const ScenarioCase& c)
{
    const auto isPeople = [&c](const ReceptorResult& each) {
        return c.study.get<Receptor>(each.receptor).isPeople();
    };
    if (c.scenario.exposed.isEmpty() || std::ranges::any_of(c.result.receptors, isPeople)) {
        return {};
    }
    return {
        Tr::tr(
            "It names exposed people (%1), but no harm to people is assessed: give it a severity for them.")
            .arg(firstFew(c.scenario.exposed)),
        {tagKey(c.scenario.exposed.join(u','))}};
}

Objection onLevelOutOfOrder(const ScenarioCase& c)
{
    for (const Severity& severity : c.scenario.severities) {
        const auto& receptor = c.study.get<Receptor>(severity.receptor);
        if (Objection found = levelOutOfOrder(receptor, *findById(receptor.levels, severity.level));
            !found.message.isEmpty()) {
            return found;
        }
    }
    return {};
}

/// The met scenarios that share this one's consequence, level and target; none unless this is the first of
/// them.
QList<const Scenario*> partsLedBy(const ScenarioCase& c, const ReceptorResult& own)
{
    QList<const Scenario*> parts;
    for (const Id id : c.alike) {
        const auto& other = c.study.get<Scenario>(id);
        const ScenarioResult& result = c.results.of(id);
        const ReceptorResult* theirs = result.of(own.receptor);
        if (result.status != Status::Met || !theirs ||
            other.levelFor(own.receptor) != c.scenario.levelFor(own.receptor) ||
            (other.levelFor(own.receptor) == Id::None && theirs->tolerable != own.tolerable)) {
            continue;
        }
        if (parts.isEmpty() && id != c.scenario.id) {
            break;
        }
        parts << &other;
    }
    return parts;
}

Objection splitConsequence(const ScenarioCase& c)
{
    if (c.alike.size() < 2 || c.study.rules().causeSummation != CauseSummation::Sum) {
        return {};
    }
    for (const ReceptorResult& own : c.result.receptors) {
        double sum = 0;
        QStringList numbers;
        for (const Scenario* part : partsLedBy(c, own)) {
            sum += *c.results.of(part->id).of(own.receptor)->frequency;
            numbers << part->number;
        }
        if (!numbers.isEmpty() && !atMost(sum, *own.tolerable)) {
            return {Tr::tr("Scenarios %1 have one consequence. For %2 they sum to %3 a year, over the "
                           "tolerable %4: make them one scenario.")
                        .arg(firstFew(numbers), c.study.get<Receptor>(own.receptor).title(), scientific(sum),
                             statedScientific(*own.tolerable)),
                    {remembered(sum), remembered(own.tolerable)}};
        }
    }
    return {};
}

Objection successCase(const ScenarioCase& c)
{
    const auto* parent = c.study.find<Scenario>(c.scenario.successOf);
    Objection found;
    for (const Cause* cause : causesUnderstatedBy(c.study, c.scenario)) {
        if (const Cause* own = counterpartOf(*cause, c.scenario)) {
            const auto theirs = frequencyOf(c.study, *cause).perYear;
            const auto ours = frequencyOf(c.study, *own).perYear;
            found.message += Tr::tr("It gives “%1” %2 a year, and scenario %3 gives it %4: use that. ")
                                 .arg(shortened(cause->description), statedScientific(*ours), parent->number,
                                      statedScientific(*theirs));
            found.values << cause->description << remembered(ours) << remembered(theirs);
        } else {
            found.message += Tr::tr("It lacks the cause “%1” of scenario %2: add it. ")
                                 .arg(shortened(cause->description), parent->number);
            found.values << cause->description;
        }
    }
    return {found.message.trimmed(), found.values};
}

Objection alarpMissing(const ScenarioCase& c)
{
    if (regionOf(c.study, c.scenario, c.result) != Region::Alarp ||
        !c.scenario.alarpStatement.trimmed().isEmpty()) {
        return {};
    }
    return {Tr::tr("It is tolerable only if ALARP: state why no further measure is reasonably practicable.")};
}

} // namespace

Objection levelOutOfOrder(const Receptor& receptor, const Level& level)
{
    for (const Level& milder : receptor.levels) {
        if (level.tolerable && milder.tolerable && level.fatalities && milder.fatalities &&
            *milder.fatalities < *level.fatalities && !atMost(*level.tolerable, *milder.tolerable)) {
            return {Tr::tr("%1 level %2 has more deaths than level %3 (%4 against %5), yet is tolerated more "
                           "often (%6 against %7 a year): correct the criteria.")
                        .arg(receptor.title(), level.key, milder.key, plainText(*level.fatalities),
                             plainText(*milder.fatalities), statedScientific(*level.tolerable),
                             statedScientific(*milder.tolerable)),
                    {receptor.key, level.key, remembered(level.tolerable), milder.key,
                     remembered(milder.tolerable)}};
        }
    }
    return {};
}

const std::vector<Check<ScenarioCase>>& targetChecks()
{
    static const std::vector<Check<ScenarioCase>> checks{
        {Rule::TargetLenient, lenientTarget},     {Rule::PeopleUnassessed, peopleUnassessed},
        {Rule::CriteriaOrder, onLevelOutOfOrder}, {Rule::SplitConsequence, splitConsequence},
        {Rule::SuccessCase, successCase},         {Rule::AlarpMissing, alarpMissing}};
    return checks;
}

} // namespace lopa
