#include "app/commands.h"

#include "app/console.h"
#include "core/analysis/comparison.h"
#include "core/analysis/exclusions.h"
#include "core/checks/findings.h"
#include "core/checks/waivers.h"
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

Json findingJson(const Study& study, const Finding& finding)
{
    return {{"rule", infoOf(finding.rule).key},
            {"level", toJson(keyOf(finding.gravity()))},
            {"scenario", textOrNull(nameOf(study, schemaOf<Scenario>(), finding.scenario()))},
            {"tag", textOrNull(tagOf(study, finding))},
            {"message", toJson(finding.message)},
            {"waived", !finding.open()},
            {"place", toJson(placeOf(study, finding))}};
}

void printFindings(const Study& study, const Findings& findings)
{
    TextRows rows{{Tr::tr("Level"), Tr::tr("Where"), Tr::tr("Rule"), Tr::tr("Finding")}};
    for (const Finding& each : findings.all(study)) {
        rows.append({each.open() ? labelOf(each.gravity()) : Tr::tr("Waived"), placeOf(study, each),
                     infoOf(each.rule).key, each.message});
    }
    if (rows.size() > 1) {
        printTable(rows);
    }
    printLine(Tr::tr("Open: %1").arg(openCountsText(findings)));
    for (const RuleOff& off : study.rules().off) {
        printLine((isSwitchedOff(study.rules(), off.rule) ? Tr::tr("Switched off: %1")
                                                          : Tr::tr("Listed as off, but always on: %1"))
                      .arg(joinFilled({keyOf(off.rule), off.reason}, ": ")));
    }
}

Json exclusionJson(const Study& study, const Results& results, const Exclusion& each)
{
    return {{"scenario", toJson(each.scenario->number)},
            {"cause", toJson(each.cause->description)},
            {"tag", toJson(each.safeguard->tag)},
            {"justification", textOrNull(each.layer->justification)},
            {"fails", toJson(failedCriteria(*each.layer))},
            {"by", textOrNull(each.layer->excludedBy)},
            {"date", textOrNull(each.layer->excludedOn.toString(Qt::ISODate))},
            {"gap", toJson(results.of(each.scenario->id).gap)},
            {"gap_if_credited", toJson(gapIfCredited(study, each))},
            {"credited_in", toJson(creditedIn(study, results, each.safeguard->id))}};
}

struct Side : AssessedStudy {
    explicit Side(const Study& of) : AssessedStudy(AssessedStudy::of(of, {}, siteNow())) {}

    Json json(Id id) const
    {
        const auto* scenario = study.find<Scenario>(id);
        if (!scenario) {
            return {};
        }
        const ScenarioStanding standing = standingOf(situation(), *scenario);
        return {{"status", statusKey(results.of(id).status)},
                {"gap", toJson(results.of(id).gap)},
                {"standing", standingKey(standing.standing)},
                {"gap_now", toJson(standing.gapNow)}};
    }

    QString text(Id id) const
    {
        const auto* scenario = study.find<Scenario>(id);
        return scenario ? withGap(standingOf(situation(), *scenario), results.of(id).gap).text()
                        : Tr::tr("Not in the study");
    }
};

void printComparison(const std::vector<Difference>& differences, const Side& before, const Side& after,
                     bool asJson)
{
    const auto numberOf = [&](Id id) {
        return nameOf(after.study.find<Scenario>(id) ? after.study : before.study, schemaOf<Scenario>(), id);
    };
    Json root{{"changes", Json::array()}, {"scenarios", Json::array()}};
    TextRows changes{{Tr::tr("What"), Tr::tr("Old"), Tr::tr("New")}};
    TextRows moved{{Tr::tr("Scenario"), Tr::tr("Before"), Tr::tr("After")}};
    for (const Difference& each : differences) {
        root["changes"].push_back({{"scenario", textOrNull(numberOf(each.scenario))},
                                   {"record", toJson(each.record)},
                                   {"field", textOrNull(each.field)},
                                   {"old", textOrNull(each.before)},
                                   {"new", textOrNull(each.after)}});
        const auto shown = [](const QString& value) {
            return value.isEmpty() ? orDash({}) : shortened(value);
        };
        changes.append({joinFilled({each.record, each.field}, ": "), shown(each.before), shown(each.after)});
    }
    for (const Id id : movedScenarios(before.situation(), after.situation())) {
        root["scenarios"].push_back(
            {{"number", toJson(numberOf(id))}, {"old", before.json(id)}, {"new", after.json(id)}});
        moved.append({numberOf(id), before.text(id), after.text(id)});
    }
    if (asJson) {
        print(jsonBytes(root));
    } else if (differences.empty()) {
        printLine(Tr::tr("Nothing changed."));
    } else {
        printTable(changes);
        printLine({});
        moved.size() > 1 ? printTable(moved) : printLine(Tr::tr("No gap moved."));
    }
}

} // namespace

Exit runCheck(const Arguments& arguments)
{
    const StudyFile file = readForCommand(arguments);
    const Findings findings(file.study, Results(file.study), file.lastIssued(), siteNow());
    if (arguments.json) {
        Json root{{"findings", Json::array()}, {"rules_off", Json::array()}};
        for (const Finding& finding : findings.all(file.study)) {
            root["findings"].push_back(findingJson(file.study, finding));
        }
        for (const RuleOff& off : file.study.rules().off) {
            root["rules_off"].push_back(infoOf(off.rule).key);
        }
        print(jsonBytes(root));
    } else {
        printFindings(file.study, findings);
    }
    return findings.openCount(Gravity::Error) > 0 ? Exit::AnswerIsNo : Exit::Done;
}

Exit runExcluded(const Arguments& arguments)
{
    const Study study = readForCommand(arguments).study;
    const Results results(study);
    const QList<Exclusion> exclusions = exclusionsOf(study);
    if (arguments.json) {
        Json root{{"excluded", Json::array()}};
        for (const Exclusion& each : exclusions) {
            root["excluded"].push_back(exclusionJson(study, results, each));
        }
        print(jsonBytes(root));
    } else if (exclusions.isEmpty()) {
        printLine(Tr::tr("No safeguard is excluded."));
    } else {
        printTable(exclusionRows(study, results, exclusions), {6, 7});
    }
    return Exit::Done;
}

Exit runDiff(const Arguments& arguments)
{
    Arguments earlier = arguments;
    earlier.study = arguments.oldStudy;
    earlier.revision = arguments.oldRevision;
    const Study old = readForCommand(earlier).study;
    const Side after{readForCommand(arguments).study};
    const StudyComparison comparison = compareStudies(old, after.study);
    printComparison(comparison.differences, Side(comparison.before), after, arguments.json);
    return comparison.differences.empty() ? Exit::Done : Exit::AnswerIsNo;
}

} // namespace lopa
