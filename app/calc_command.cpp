#include "app/commands.h"

#include "app/console.h"
#include "app/text_table.h"
#include "core/reliability/most.h"
#include "core/risk/requirement.h"
#include "core/sif/sif_design.h"
#include "core/study/prefetch.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "core/work/parallel.h"
#include "db/formats/json/json.h"
#include "db/study_files/study_files.h"

#include "app/design_json.h"
#include "core/risk/determination.h"
#include "core/sif/tolerance.h"
#include "core/standing/standings.h"
#include "core/text/dates.h"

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
    for (const SifNeed& each : sifNeedsOf(study, situation.results, scenario)) {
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

std::optional<double> mostDaysIn(const Situation& situation, const Safeguard& safeguard)
{
    return mostDays(situation.study.rules(), safeguard, situation.findings.lowestPfdOf(safeguard.id));
}

Json safeguardJson(const Situation& situation, const Safeguard& safeguard)
{
    const Study& study = situation.study;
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
            {"most_days", toJson(mostDaysIn(situation, safeguard))},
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

void printJson(const Situation& situation, const StudyFile& file)
{
    Json root;
    root["scenarios"] = listOf(situation, scenarioJson);
    root["safeguards"] = listOf(situation, safeguardJson);
    if (const QStringList doubts = doubtsAbout(file); !doubts.isEmpty()) {
        root["file_doubts"] = toJson(doubts);
    }
    print(jsonBytes(root));
}

QStringList safeguardRow(const Situation& situation, const Safeguard& safeguard)
{
    const Study& study = situation.study;
    const Condition condition = situation.plant().conditionOf(safeguard.id);
    const Requirement requirement = situation.findings.requirementOf(safeguard.id);
    return {
        safeguard.tag,
        orDash(creditedPfd(safeguard, nullptr, situation.results.designs()).value, statedScientific),
        requirement.demandPerYear ? demandRateText(requirement, scientific) : orDash({}),
        orDash(mostDaysIn(situation, safeguard), daysText),
        joinFilled({requirementText(study, safeguard, requirement), demandModeText(safeguard, requirement),
                    condition == Condition::InService ? QString() : conditionText(condition)},
                   ". ")};
}

/// A scenario's row, and what that has no room for.
struct ScenarioLines {
    TableRow row;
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
        statement.standing == Standing::Gap ? needsOf(study, situation.results, scenario) : QList<Need>();
    const QString words = statement.standing == Standing::Incomplete
                              ? whatIsMissing(study, scenario, result).join(u' ')
                              : joinFilled({statement.why.isEmpty() ? QString() : statement.text(),
                                            needs.size() > 1 ? needsText(needs) : QString()},
                                           ". ");
    return {
        TableRow({scenario.number, standingText(statement.standing),
                  result.gap ? study.get<Receptor>(governing.receptor).title() : QString(),
                  orDash(governing.frequency), orDash(governing.tolerable, statedScientific),
                  orDash(result.gap, ratioText), needs.value(0).what, shortened(scenario.consequence, 50)}),
        words.isEmpty() ? QString() : scenario.number + ": " + words, statement.standing};
}

QByteArray safeguardBytes(const Situation& situation)
{
    const IdList& ids = situation.study.list(Table::Safeguards).ids();
    std::vector<TableRow> rows(1 + ids.size());
    rows.front() = TableRow(
        {Tr::tr("Safeguard"), Tr::tr("PFD"), Tr::tr("Demands /yr"), Tr::tr("MOST"), Tr::tr("Required PFD")});
    inParallel(ids.size(), [&](qsizetype i) {
        rows[1 + i] = TableRow(safeguardRow(situation, situation.study.get<Safeguard>(ids[i])));
    });
    return tableBytes(rows, {1, 2, 3});
}

void printTables(const Situation& situation)
{
    const Study& study = situation.study;
    const IdList& ids = study.list(Table::Scenarios).ids();
    std::vector<TableRow> rows(1 + ids.size());
    rows.front() = TableRow({Tr::tr("No."), Tr::tr("Status"), Tr::tr("Governing"), Tr::tr("Per year"),
                             Tr::tr("Tolerable"), Tr::tr("Gap"), Tr::tr("Required"), Tr::tr("Consequence")});
    std::vector<std::pair<Standing, QByteArray>> reasons(ids.size());
    inParallel(ids.size(), [&](qsizetype i) {
        prefetchScenarios(study, ids, i);
        ScenarioLines lines = linesOf(situation, study.get<Scenario>(ids[i]));
        rows[1 + i] = std::move(lines.row);
        reasons[i] = {lines.standing,
                      lines.reason.isEmpty() ? QByteArray() : printable(lines.reason).toUtf8() + '\n'};
    });
    const auto printScenarios = [&] {
        StandingCounts counts;
        QByteArray below;
        for (const auto& [standing, reason] : reasons) {
            counts.add(standing);
            below += reason;
        }
        print(tableBytes(std::exchange(rows, {}), {3, 4, 5}));
        printLine(u'\n' + counts.text(", "));
        print(below);
    };
    QByteArray safeguards;
    together(areMany(ids.size()), [&] { safeguards = safeguardBytes(situation); }, printScenarios);
    if (study.list(Table::Safeguards).size() > 0) {
        printLine({});
        print(safeguards);
    }
}

void warnOfUnfinishedDesigns(const Situation& situation, const QString& path)
{
    for (const Safeguard& safeguard : situation.study.all<Safeguard>()) {
        if (!situation.results.designs().isUnfinished(safeguard)) {
            continue;
        }
        for (const Subsystem& subsystem : safeguard.design) {
            if (const QString why = whyUnfinished(subsystem, safeguard.testIntervalYears); !why.isEmpty()) {
                warn(Tr::tr("warning: %1: The design of %2 gives no PFD. %3: %4")
                         .arg(path, safeguard.tag, subsystemName(safeguard, subsystem), why));
            }
        }
    }
}

} // namespace

Exit runCalc(const Arguments& arguments)
{
    // Freeing a site's records one by one would add a twentieth to the time, so they are left to the system.
    static const StudyFile& file = *new StudyFile(readForCommand(arguments));
    const Study& study = file.study;
    static const AssessedStudy& assessed =
        *new AssessedStudy(AssessedStudy::of(study, {}, siteNow(), Sought::Errors));
    warnOfUnfinishedDesigns(assessed.situation(), arguments.study);
    arguments.json ? printJson(assessed.situation(), file) : printTables(assessed.situation());
    return Exit::Done;
}

} // namespace lopa
