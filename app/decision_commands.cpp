#include "app/commands.h"
#include "app/console.h"
#include "core/decisions/margins.h"
#include "core/decisions/plan.h"
#include "core/decisions/worth.h"
#include "core/schedule/experience.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/standing/standing.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/json.h"

namespace lopa {
namespace {

AssessedStudy assessedForCommand(const Arguments& arguments)
{
    const StudyFile file = readForCommand(arguments);
    return AssessedStudy::of(file.study, file.lastIssued(), siteNow());
}

Json experienceJson(const Experience& each)
{
    const auto figure = [&each](double (EventRate::*of)() const) {
        return each.rate ? toJson(((*each.rate).*of)()) : Json();
    };
    return {{"tag", toJson(each.equipment->tag)},
            {"assumed", toJson(each.assumed)},
            {"events", each.rate ? each.rate->events : 0},
            {"years", toJson(each.rate ? each.rate->years : 0.0)},
            {"estimate", figure(&EventRate::estimate)},
            {"lower", figure(&EventRate::lower)},
            {"upper", figure(&EventRate::upper)},
            {"upper_70", figure(&EventRate::upper70)},
            {"updated", toJson(each.updated())},
            {"worse", each.isWorse()},
            {"uncounted", each.uncounted}};
}

QString threeFigures(double value)
{
    return plainText(value, 3);
}

Json planJson(const Situation& situation, const Plan& plan)
{
    const Study& study = situation.study;
    return {{"recommendations", toJson(namesOf(study, schemaOf<Recommendation>(), plan.recommendations))},
            {"cost", toJson(plan.cost())},
            {"proved", plan.proved},
            {"unclosed", toJson(namesOf(study, schemaOf<Scenario>(), plan.unclosed))},
            {"closed", toJson(namesOf(study, schemaOf<Scenario>(), plan.closed))},
            {"uncosted", toJson(namesOf(study, schemaOf<Recommendation>(), plan.uncosted))},
            {"known_cost", toJson(plan.knownCost)},
            {"caveats", toJson(planCaveats(situation, plan))}};
}

} // namespace

Exit runEvidence(const Arguments& arguments)
{
    const AssessedStudy assessed = assessedForCommand(arguments);
    const Study& study = assessed.study;
    for (const Finding& each : assessed.findings.all(study)) {
        if (each.rule == Rule::DateFuture || each.rule == Rule::EventsUncompared) {
            warn(Tr::tr("warning: %1").arg(each.message));
        }
    }
    constexpr std::array keys{"initiators", "safeguards", "spurious_trips"};
    Json root;
    for (const char* key : keys) {
        root[key] = Json::array();
    }
    TextRows rows{{Tr::tr("Tag"), Tr::tr("Kind"), Tr::tr("Seen"), Tr::tr("Assumed"), Tr::tr("Estimate"),
                   Tr::tr("Lower"), Tr::tr("Upper"), Tr::tr("Updated"), Tr::tr("Result")}};
    for (const Experience& each :
         allExperience(study, assessed.results, assessed.findings.plant(), assessed.now.date())) {
        if (each.equipment->observedSince.isValid()) {
            root[keys.at(static_cast<size_t>(each.kind))].push_back(experienceJson(each));
        }
        if (each.rate) {
            rows.append({each.equipment->tag, labelOf(each.kind), each.recordText(),
                         orDash(each.assumed, threeFigures), threeFigures(each.rate->estimate()),
                         threeFigures(each.rate->lower()), threeFigures(each.rate->upper()),
                         orDash(each.updated(), threeFigures), each.verdictText()});
        }
    }
    arguments.json ? print(jsonBytes(root)) : printTable(rows, {3, 4, 5, 6, 7});
    return Exit::Done;
}

Exit runMargins(const Arguments& arguments)
{
    const AssessedStudy assessed = assessedForCommand(arguments);
    const Study& study = assessed.study;
    Json scenarios = Json::array();
    TextRows rows{{Tr::tr("Scenario"), Tr::tr("Gap"), Tr::tr("Without enablers"), Tr::tr("Without one layer"),
                   Tr::tr("Which"), Tr::tr("Standing")}};
    for (const Scenario& scenario : study.all<Scenario>()) {
        const ScenarioResult& result = assessed.results.of(scenario.id);
        const Margins margins = marginsOf(study, scenario, result);
        const ScenarioStanding standing = standingOf(assessed.situation(), scenario);
        const QString tag = nameOf(study, schemaOf<Safeguard>(), margins.restsOn);
        scenarios.push_back({{"number", toJson(scenario.number)},
                             {"gap", toJson(result.gap)},
                             {"gap_without_enablers", toJson(margins.withoutEnablers)},
                             {"gap_without_one", toJson(margins.withoutOne)},
                             {"rests_on", textOrNull(tag)},
                             {"standing", standingKey(standing.standing)},
                             {"only_just", isOnlyJustMet(result)}});
        rows.append({scenario.number, orDash(result.gap, ratioText),
                     orDash(margins.withoutEnablers, ratioText), orDash(margins.withoutOne, ratioText), tag,
                     withMargin(standing, result).text()});
    }
    Json inputs = Json::array();
    TextRows ranked{{Tr::tr("If 3.2 times worse"), Tr::tr("Now"), Tr::tr("These would have a gap")}};
    for (const FragileInput& each :
         fragileInputs(study, assessed.results, study.list(Table::Scenarios).ids())) {
        const QStringList numbers = namesOf(study, schemaOf<Scenario>(), each.scenarios);
        inputs.push_back({{"name", toJson(each.name)}, {"scenarios", toJson(numbers)}});
        ranked.append({shortened(each.name), each.value, firstFew(numbers, 12)});
    }
    if (arguments.json) {
        print(jsonBytes({{"scenarios", scenarios}, {"inputs", inputs}}));
        return Exit::Done;
    }
    printTable(rows, {1, 2, 3});
    if (ranked.size() > 1) {
        printLine({});
        printTable(ranked);
    }
    return Exit::Done;
}

Exit runActions(const Arguments& arguments)
{
    const AssessedStudy assessed = assessedForCommand(arguments);
    const Study& study = assessed.study;
    const auto money = [](double amount) { return moneyText(amount); };
    Json list = Json::array();
    TextRows rows{{Tr::tr("No."), Tr::tr("Status"), Tr::tr("Benefit"), Tr::tr("Saving"), Tr::tr("Cost"),
                   Tr::tr("Ratio"), Tr::tr("Verdict")}};
    for (const Recommendation& each : study.all<Recommendation>()) {
        const Worth worth = worthOf(assessed.situation(), each);
        list.push_back({{"number", toJson(each.number)},
                        {"benefit", toJson(worth.benefit)},
                        {"saving", toJson(worth.saving)},
                        {"cost", toJson(worth.cost)},
                        {"ratio", toJson(worth.ratio)},
                        {"verdict", worth.verdict ? Json(verdictKey(*worth.verdict)) : Json()},
                        {"status", toJson(keyOf(each.status))},
                        {"missing", toJson(worth.missing)},
                        {"caution", textOrNull(worth.caution)}});
        rows.append({each.number, labelOf(each.status), orDash(worth.benefit, money),
                     orDash(worth.saving, money), orDash(worth.cost, money),
                     orDash(worth.ratio, threeFigures),
                     joinFilled({worth.headline() + u'.', worth.reason, worth.caution}, " ")});
    }
    const Plan plan = cheapestPlan(study, assessed.results);
    if (arguments.json) {
        print(jsonBytes({{"recommendations", list}, {"plan", planJson(assessed.situation(), plan)}}));
        return Exit::Done;
    }
    printTable(rows, {2, 3, 4, 5});
    printLine({});
    for (const QString& line :
         QStringList{planSummary(study, plan)} + planCaveats(assessed.situation(), plan)) {
        printLine(line);
    }
    return Exit::Done;
}

} // namespace lopa
