#include "core/standing/standing.h"

#include "core/checks/finding_groups.h"
#include "core/risk/exposure.h"
#include "core/risk/status.h"
#include "core/schedule/remarks.h"
#include "core/sif/tolerance.h"
#include "core/standing/met_remarks.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

IdList equipmentOut(const Situation& situation, const Scenario& scenario)
{
    return equipmentOf(scenario, [&situation](Id id) { return situation.plant().isOut(id); });
}

/// "PSV-1 failed, SIF-1 bypassed".
QString outText(const Situation& situation, const Scenario& scenario)
{
    QStringList parts;
    for (const Id id : equipmentOut(situation, scenario)) {
        const bool whole = situation.plant().lossesOf(situation.study, {id}).out.contains(id);
        parts << situation.study.equipment(id)->tag + u' ' +
                     (whole ? conditionText(situation.plant().conditionOf(id)).toLower()
                            : Tr::tr("has a channel out"));
    }
    if (parts.size() > 1) {
        parts.removeDuplicates();
    }
    return parts.join(", ");
}

/// The first open error, and how many others there are.
QString doubtsText(const Situation& situation, const Scenario& scenario)
{
    FindingList errors = situation.findings.bearingOn(scenario);
    // That a SIF falls short of a scenario is the gap itself, and a failure is told with what is out.
    errors.removeIf([](const Finding& each) {
        return !each.isOpenError() || (each.rule == Rule::SifShort && each.scenario() != Id::None) ||
               each.rule == Rule::FailedUnrepaired;
    });
    const QList<FindingGroup> groups = groupedByCause(errors);
    if (groups.isEmpty()) {
        return {};
    }
    const QString first = briefOf(situation.study, *groups.front().front());
    return groups.size() == 1 ? first
                              : Tr::tr("%1, and %2")
                                    .arg(first, counted(groups.size() - 1, Tr::tr("%1 more error"),
                                                        Tr::tr("%1 more errors")));
}

void weighDoubts(const Situation& situation, const Scenario& scenario, ScenarioStanding& found)
{
    Scenario without = scenario;
    for (Cause& cause : without.causes) {
        for (Layer& layer : cause.layers) {
            const bool doubted = isDoubted(situation.findings, scenario.id, layer);
            if (doubted) {
                found.doubtedLayers << layer.id;
            }
            if (doubted || situation.plant().isOut(layer.safeguard)) {
                layer.status = LayerStatus::Undecided;
            }
        }
    }
    if (!found.doubtedLayers.isEmpty()) {
        found.gapWithoutDoubted = assess(situation.study, without).gap;
    }
}

ScenarioStanding withoutWeighing(const Situation& situation, const Scenario& scenario)
{
    const auto gap = situation.results.of(scenario.id).gap;
    const ErrorTally errors = situation.findings.errorsOn(scenario);
    const QString out = outText(situation, scenario);
    ScenarioStanding found;
    found.standing = classify(situation, scenario);
    found.headline = found.standing == Standing::Gap ? Tr::tr("Gap %1").arg(ratioText(*gap))
                                                     : standingText(found.standing);
    found.gapNow = out.isEmpty() ? gap : resultNow(situation, scenario).gap;
    found.openErrors = errors.open;

    QStringList reasons;
    const auto add = [&reasons](const QString& reason) {
        if (!reason.isEmpty()) {
            reasons << reason;
        }
    };
    add(gap && found.gapNow && !atMost(*found.gapNow, *gap)
            ? Tr::tr("gap %1 now: %2").arg(ratioText(*found.gapNow), out)
            : out);
    if (found.standing == Standing::Doubtful) {
        add(doubtsText(situation, scenario));
    } else if (found.standing == Standing::Met) {
        add(remarksOnMet(situation, scenario, errors));
    }
    const QDate today = situation.now.date();
    for (const Id id : gap ? equipmentOf(scenario) : IdList()) {
        add(deferralRemark(situation.study, situation.plant(), id, today));
        add(suspicionRemark(situation.study, situation.plant(), id));
    }
    found.openComments = static_cast<int>(situation.results.openCommentsOn(scenario.id).size());
    if (found.openComments > 0) {
        reasons << counted(found.openComments, Tr::tr("%1 open comment"), Tr::tr("%1 open comments"));
    }
    found.why = reasons.join(u"; ");
    return found;
}

} // namespace

QString Statement::text() const
{
    return joinFilled({headline, why}, "; ");
}

ScenarioResult resultNow(const Situation& situation, const Scenario& scenario)
{
    const IdList out = equipmentOut(situation, scenario);
    return out.isEmpty()
               ? situation.results.of(scenario.id)
               : assessWithout(situation.study, scenario, situation.plant().lossesOf(situation.study, out));
}

Standing classify(const Situation& situation, const Scenario& scenario)
{
    const Status status = situation.results.of(scenario.id).status;
    if (status != Status::Met) {
        return status == Status::Gap ? Standing::Gap : Standing::Incomplete;
    }
    if (!equipmentOut(situation, scenario).isEmpty() &&
        resultNow(situation, scenario).status != Status::Met) {
        return Standing::Impaired;
    }
    return situation.findings.errorsOn(scenario).open > 0 ? Standing::Doubtful : Standing::Met;
}

bool isDoubted(const Findings& findings, Id scenario, const Layer& layer)
{
    const auto faults = [&](Id subject) {
        return findings.errorsOf(subject).open > 0 &&
               std::ranges::any_of(findings.of(subject), [&layer](const Finding& each) {
                   return each.isOpenError() && each.concerns(layer);
               });
    };
    return layer.credited() && (faults(scenario) || faults(layer.safeguard));
}

ScenarioStanding standingOf(const Situation& situation, const Scenario& scenario)
{
    ScenarioStanding found = withoutWeighing(situation, scenario);
    if (situation.results.of(scenario.id).gap && found.openErrors > 0) {
        weighDoubts(situation, scenario, found);
    }
    return found;
}

Statement statementOf(const Situation& situation, const Scenario& scenario)
{
    ScenarioStanding found = withoutWeighing(situation, scenario);
    return {found.standing, std::move(found.headline), std::move(found.why)};
}

Statement withGap(const Statement& statement, std::optional<double> gap)
{
    const bool adds = gap && statement.standing != Standing::Gap;
    return {statement.standing,
            adds ? Tr::tr("%1, gap %2").arg(statement.headline, ratioText(*gap)) : statement.headline,
            statement.why};
}

Statement statementIfWithin(const Situation& situation, const Scenario& scenario, Id receptor)
{
    const ScenarioResult& result = situation.results.of(scenario.id);
    if (result.status == Status::Met) {
        return withGap(standingOf(situation, scenario), {});
    }
    const bool othersWithin =
        result.gap && std::ranges::none_of(result.receptors, [receptor](const ReceptorResult& each) {
            return each.receptor != receptor && overTarget(each.gap);
        });
    const QString why = joinFilled(
        {outText(situation, scenario), result.gap ? doubtsText(situation, scenario) : QString()}, "; ");
    if (!othersWithin) {
        return {Standing::Doubtful, Tr::tr("Within this target only"), why};
    }
    const Standing standing = why.isEmpty() ? Standing::Met : Standing::Doubtful;
    return {standing, standingText(standing), why};
}

Statement receptorStatement(const Situation& situation, const Scenario& scenario,
                            const ReceptorResult& receptor)
{
    if (!receptor.gap || !situation.results.of(scenario.id).gap) {
        return {Standing::Incomplete, standingText(Standing::Incomplete)};
    }
    const QString out = outText(situation, scenario);
    const auto now = out.isEmpty() ? receptor.gap : resultNow(situation, scenario).of(receptor.receptor)->gap;
    const QString worseNow =
        now && !atMost(*now, *receptor.gap) ? Tr::tr("gap %1 now: %2").arg(ratioText(*now), out) : QString();
    if (overTarget(receptor.gap)) {
        return {Standing::Gap, standingText(Standing::Gap), worseNow};
    }
    if (overTarget(now)) {
        return {Standing::Impaired, standingText(Standing::Impaired), worseNow};
    }
    return statementIfWithin(situation, scenario, receptor.receptor);
}

const char* standingKey(Standing standing)
{
    static constexpr std::array keys{"incomplete", "gap", "impaired", "doubtful", "met"};
    return keys.at(static_cast<size_t>(standing));
}

QString standingText(Standing standing)
{
    switch (standing) {
    case Standing::Gap:
        return Tr::tr("Gap");
    case Standing::Impaired:
        return Tr::tr("Met by design");
    case Standing::Doubtful:
        return Tr::tr("Met on paper");
    case Standing::Met:
        return Tr::tr("Met");
    case Standing::Incomplete:
        break;
    }
    return Tr::tr("Incomplete");
}

} // namespace lopa
