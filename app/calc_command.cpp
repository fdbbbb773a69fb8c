#include "app/commands.h"

#include "app/console.h"
#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/sif/sif_design.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "core/work/parallel.h"
#include "db/formats/json/json.h"

#include "app/design_json.h"
#include "core/risk/determination.h"
#include "core/sif/tolerance.h"
#include "core/standing/standings.h"
#include "core/text/dates.h"
#include <future>

namespace lopa {
namespace {

Json scenarioJson(const Situation& situation, const Scenario& scenario)
{
    const Study& study = situation.study;
    const ScenarioResult& result = situation.results.of(scenario.id);
    const ScenarioStanding standing = standingOf(situation, scenario);

    Json receptors = Json::object();
    for (const ReceptorResult& each : result.receptors) {
        Json causes = Json::array();
        for (const auto& frequency : each.causes) {
            causes.push_back(toJson(frequency));
        }
        receptors[study.get<Receptor>(each.receptor).key.toStdString()] = {
            {"frequency", toJson(each.frequency)},
            {"tolerable", toJson(each.tolerable)},
            {"gap", toJson(each.gap)},
            {"causes", std::move(causes)}};
    }
    Json sifs = Json::array();
    for (const SifNeed& each : sifNeedsOf(study, scenario, result)) {
        sifs.push_back({{"tag", toJson(each.sif->tag)},
                        {"required_pfd", toJson(each.pfd)},
                        {"required_sil", toJson(each.sil)}});
    }
    return {{"number", toJson(scenario.number)},
            {"status", statusKey(result.status)},
            {"standing", standingKey(standing.standing)},
            {"standing_text", toJson(standing.text())},
            {"gap_now", toJson(standing.gapNow)},
            {"open_errors", standing.openErrors},
            {"open_comments", standing.openComments},
            {"governing",
             result.governing ? toJson(study.get<Receptor>(result.leading()->receptor).key) : Json()},
            {"gap", toJson(result.gap)},
            {"required_sil", toJson(result.requiredSil)},
            {"sifs", std::move(sifs)},
            {"gap_after_recommendations", toJson(result.gapAfterRecommendations)},
            {"receptors", std::move(receptors)}};
}

Json safeguardJson(const Situation& situation, const Safeguard& safeguard)
{
    const Study& study = situation.study;
    const Results& results = situation.results;

    const Requirement requirement = situation.findings.requirementOf(safeguard.id);
    return {{"tag", toJson(safeguard.tag)},
            {"condition", conditionKey(situation.plant().conditionOf(safeguard.id))},
            {"pfd", toJson(creditedPfd(safeguard).value)},
            {"required_pfd", toJson(requirement.pfd)},
            {"required_sil", toJson(requirement.sil)},
            {"required_pfh", toJson(safeguard.isSif() ? requirement.pfh() : std::nullopt)},
            {"can_close", toJson(requirement.canClose)},
            {"left_out", requirement.leftOut},
            {"to_be_determined", safeguard.toBeDetermined},
            {"demand_per_year", toJson(requirement.demandPerYear)},
            {"most_days", toJson(mostDays(study, results, safeguard))},
            {"design", designJson(study.rules(), safeguard, requirement)}};
}

template <class R>
Json listOf(const Situation& situation, Json (*itemOf)(const Situation&, const R&))
{
    const IdList& ids = situation.study.list(R::table).ids();
    Json::array_t items(ids.size());
    inParallel(ids.size(),
               [&](qsizetype i) { items[i] = itemOf(situation, situation.study.get<R>(ids[i])); });
    return Json(std::move(items)); // NOLINT(modernize-return-braced-init-list): braces would nest it
}

void printJson(const Situation& situation)
{
    Json root;
    root["scenarios"] = listOf(situation, scenarioJson);
    root["safeguards"] = listOf(situation, safeguardJson);
    print(jsonBytes(root));
}

/// The titles, and under them a row for each record.
template <class R>
TextRows tableOf(const Situation& situation, const QStringList& titles,
                 QStringList (*rowOf)(const Situation&, const R&))
{
    const Study& study = situation.study;
    const IdList& ids = study.list(R::table).ids();
    TextRows rows(1 + ids.size(), titles);
    inParallel(ids.size(), [&, first = rows.data() + 1](qsizetype i) {
        first[i] = rowOf(situation, study.get<R>(ids[i]));
    });
    return rows;
}

QStringList safeguardRow(const Situation& situation, const Safeguard& safeguard)
{
    const Study& study = situation.study;
    const Results& results = situation.results;
    const Condition condition = situation.plant().conditionOf(safeguard.id);
    const Requirement requirement = situation.findings.requirementOf(safeguard.id);
    return {
        safeguard.tag, orDash(creditedPfd(safeguard).value, statedScientific),
        orDash(requirement.demandPerYear), orDash(mostDays(study, results, safeguard), daysText),
        joinFilled({requirementText(study, safeguard, requirement), demandModeText(safeguard, requirement),
                    condition == Condition::InService ? QString() : conditionText(condition)},
                   ". ")};
}

/// A scenario's row, and what that has no room for.
struct ScenarioLines {
    QStringList row;
    QString reason;
    Standing standing = Standing::Incomplete;
};

ScenarioLines linesOf(const Situation& situation, const Scenario& scenario)
{
    const Study& study = situation.study;
    const ScenarioResult& result = situation.results.of(scenario.id);
    const ReceptorResult unknown;
    const ReceptorResult& governing = result.gap ? *result.leading() : unknown;
    const Statement statement = statementOf(situation, scenario);
    const QList<Need> needs =
        statement.standing == Standing::Gap ? needsOf(study, scenario, result) : QList<Need>();
    const QString words = statement.standing == Standing::Incomplete
                              ? whatIsMissing(study, scenario, result).join(u' ')
                              : joinFilled({statement.why.isEmpty() ? QString() : statement.text(),
                                            needs.size() > 1 ? needsText(needs) : QString()},
                                           ". ");
    return {{scenario.number, standingText(statement.standing),
             result.gap ? study.get<Receptor>(governing.receptor).title() : QString(),
             orDash(governing.frequency), orDash(governing.tolerable, statedScientific),
             orDash(result.gap, ratioText), needs.value(0).what, shortened(scenario.consequence, 50)},
            words.isEmpty() ? QString() : scenario.number + ": " + words,
            statement.standing};
}

void printTables(const Situation& situation)
{
    const Study& study = situation.study;
    auto safeguards = std::async(std::launch::async, [&] {
        return tableBytes(tableOf(situation,
                                  {Tr::tr("Safeguard"), Tr::tr("PFD"), Tr::tr("Demands /yr"), Tr::tr("MOST"),
                                   Tr::tr("Required PFD")},
                                  safeguardRow),
                          {1, 2, 3});
    });
    const IdList& ids = study.list(Table::Scenarios).ids();
    std::vector<ScenarioLines> lines(ids.size());
    inParallel(ids.size(), [&](qsizetype i) { lines[i] = linesOf(situation, study.get<Scenario>(ids[i])); });
    TextRows rows{{Tr::tr("No."), Tr::tr("Status"), Tr::tr("Governing"), Tr::tr("Per year"),
                   Tr::tr("Tolerable"), Tr::tr("Gap"), Tr::tr("Required"), Tr::tr("Consequence")}};
    QStringList reasons;
    StandingCounts counts;
    for (const ScenarioLines& each : lines) {
        rows << each.row;
        reasons << each.reason;
        counts.add(each.standing);
    }
    printTable(rows, {3, 4, 5});
    reasons.removeAll(QString());
    reasons.prepend(u'\n' + counts.text(", "));
    printLine(reasons.join(u'\n'));

    if (study.list(Table::Safeguards).size() > 0) {
        printLine({});
        print(safeguards.get());
    }
}

} // namespace

Exit runCalc(const Arguments& arguments)
{
    // Freeing a site's records one by one would add a twentieth to the time, so they are left to the system.
    static const Study& study = *new Study(readForCommand(arguments).study);
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        for (const Subsystem& subsystem : safeguard.design) {
            if (const QString why = whyUnfinished(subsystem, safeguard.testIntervalYears); !why.isEmpty()) {
                warn(Tr::tr("warning: %1: The design of %2 gives no PFD. %3: %4")
                         .arg(arguments.study, safeguard.tag, subsystemName(safeguard, subsystem), why));
            }
        }
    }
    static const AssessedStudy& assessed =
        *new AssessedStudy(AssessedStudy::of(study, {}, siteNow(), Sought::Errors));
    (arguments.json ? printJson : printTables)(assessed.situation());
    return Exit::Done;
}

} // namespace lopa
