#include "app/commands.h"
#include "app/console.h"
#include "core/bypass/requests.h"
#include "core/bypass/verdict.h"
#include "core/change/trust.h"
#include "core/schedule/schedule.h"
#include "core/schema/choices.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/json.h"

namespace lopa {
namespace {

Json judgementJson(const Study& study, const Impairment& request, const Judgement& judgement)
{
    Json root{{"verdict", verdictKey(judgement.verdict)},
              {"limit_days", toJson(judgement.limit.days)},
              {"limit_source", textOrNull(sourceKey(judgement.limit.source))}};
    if (!request.isBypass()) {
        root["due"] = textOrNull(judgement.due.toString(Qt::ISODate));
    }
    root["latest"] = textOrNull(request.isBypass() ? siteTimeText(judgement.latest)
                                                   : judgement.latest.date().toString(Qt::ISODate));
    root["reasons"] = root["scenarios"] = Json::array();
    for (const Reason& reason : judgement.reasons) {
        root["reasons"].push_back({{"rule", groundKey(reason.ground)}, {"message", toJson(reason.message)}});
    }
    root["cautions"] = toJson(judgement.cautions);
    for (const Affected& each : judgement.scenarios) {
        root["scenarios"].push_back({{"number", toJson(study.get<Scenario>(each.scenario).number)},
                                     {"gap", toJson(each.gap)},
                                     {"gap_during", toJson(each.gapDuring)},
                                     {"gap_year_average", toJson(each.gapYearAverage)},
                                     {"gap_year_average_all", toJson(each.gapAverageAll)},
                                     {"remaining", toJson(each.remaining)}});
    }
    return root;
}

void printJudgement(const Study& study, const Impairment& request, const Judgement& judgement)
{
    printLine(judgementText(request, judgement) + u'\n' + verdictAdvice(judgement.verdict));
    TextRows rows{{Tr::tr("Scenario"), Tr::tr("Design gap"), Tr::tr("During"), Tr::tr("Year average"),
                   Tr::tr("With others"), Tr::tr("Layers that remain")}};
    for (const Affected& each : judgement.scenarios) {
        rows.append({study.get<Scenario>(each.scenario).number, orDash(each.gap, ratioText),
                     orDash(each.gapDuring, ratioText), orDash(each.gapYearAverage, ratioText),
                     orDash(each.gapAverageAll, ratioText), each.remaining});
    }
    if (rows.size() > 1) {
        printLine({});
        printTable(rows, {1, 2, 3, 4});
    }
}

Exit answer(const Arguments& arguments, const std::function<Impairment(const Study&, Id)>& ask)
{
    const StudyFile file = readForCommand(arguments, Reading::StudyOnly);
    expectTrusted(file);
    if (file.frozen) {
        warn(Tr::tr(
                 "warning: This is judged on revision %1. No test, failure or bypass since then is counted.")
                 .arg(file.revisions.back().name));
    }
    const Study& study = file.study;
    const Impairment request = ask(study, option(arguments.study, [&] {
                                       return equipmentByTag(study, arguments.tag, arguments.initiator);
                                   }));
    const Results results(study);
    const QDateTime now = siteNow();
    const Judgement judgement =
        judge({study, results, Findings(study, results, file.lastIssued(), now), now}, request);
    arguments.json ? print(jsonBytes(judgementJson(study, request, judgement)))
                   : printJudgement(study, request, judgement);
    return judgement.verdict == Verdict::WithinLimits ? Exit::Done : Exit::AnswerIsNo;
}

} // namespace

Exit runBypass(const Arguments& arguments)
{
    const QDateTime start = arguments.start.isNull()
                                ? thisMinute()
                                : option("--start", [&] { return parseSiteTime(arguments.start); });
    if (arguments.hours.isNull() == arguments.until.isNull()) {
        throw Error(Tr::tr("Give either --hours or --end."));
    }
    const QDateTime end = arguments.hours.isNull()
                              ? option("--end", [&] { return parseSiteTime(arguments.until); })
                              : option("--hours", [&] { return endAfter(start, arguments.hours); });
    return answer(arguments, [&](const Study& study, Id equipment) {
        Impairment request = bypassRequest(study, equipment, start, end);
        if (!arguments.subsystem.isNull()) {
            const auto how =
                static_cast<ChannelOut>(choiceByKey(choicesOf<ChannelOut>(), arguments.channelOut).index);
            option("--subsystem", [&] { limitToChannel(study, request, arguments.subsystem, how); });
        }
        return request;
    });
}

Exit runDefer(const Arguments& arguments)
{
    const QDate until = option("--until", [&] { return parseDate(arguments.until); });
    return answer(arguments, [&](const Study& study, Id equipment) {
        return option("--until", [&] { return deferralRequest(study, equipment, until); });
    });
}

} // namespace lopa
