#include "core/bypass/verdict.h"
#include "core/schedule/schedule.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

QString lengthText(const QDateTime& from, const QDateTime& to)
{
    const qint64 minutes = (from.secsTo(to) + 59) / 60;
    const auto part = [](qint64 count, const QString& one, const QString& many) {
        return count == 0 ? QString() : counted(count, one, many);
    };
    return joinFilled({part(minutes / 1440, Tr::tr("%1 day"), Tr::tr("%1 days")),
                       part(minutes / 60 % 24, Tr::tr("%1 hour"), Tr::tr("%1 hours")),
                       part(minutes % 60, Tr::tr("%1 minute"), Tr::tr("%1 minutes"))},
                      " ");
}

const char* verdictKey(Verdict verdict)
{
    static constexpr std::array keys{"within_limits", "needs_assessment", "refused"};
    return keys.at(static_cast<size_t>(verdict));
}

const char* groundKey(Ground ground)
{
    static constexpr std::array keys{"simultaneous",   "failed-layer", "over-most",        "no-most",
                                     "over-mdt",       "no-mdt",       "no-due-date",      "count",
                                     "scenario-count", "over-average", "last-layer",       "over-requirement",
                                     "existing-gap",   "open-error",   "other-impairment", "not-assessed"};
    return keys.at(static_cast<size_t>(ground));
}

QString groundText(Ground ground)
{
    const std::array texts{Tr::tr("another layer is bypassed"),
                           Tr::tr("another layer has failed"),
                           Tr::tr("over its MOST"),
                           Tr::tr("no MOST"),
                           Tr::tr("over its MDT"),
                           Tr::tr("no MDT"),
                           Tr::tr("no due date"),
                           Tr::tr("too soon after the last"),
                           Tr::tr("too soon after another in its scenario"),
                           Tr::tr("average gap too high"),
                           Tr::tr("the last layer"),
                           Tr::tr("misses its required PFD"),
                           Tr::tr("a scenario is not met"),
                           Tr::tr("an error is open"),
                           Tr::tr("overlaps a deferral or a bypass"),
                           Tr::tr("in no scenario")};
    return texts.at(static_cast<size_t>(ground));
}

QString verdictText(Verdict verdict)
{
    const std::array texts{Tr::tr("Within limits"), Tr::tr("Needs a risk assessment"), Tr::tr("Refused")};
    return texts.at(static_cast<size_t>(verdict));
}

QString verdictAdvice(Verdict verdict)
{
    const std::array texts{
        Tr::tr("It still goes through management of change, but needs no fresh risk assessment."),
        Tr::tr("It can be approved only with a reference to its own risk assessment."),
        Tr::tr("Two layers of one scenario may not be out at once, so it cannot be approved.")};
    return texts.at(static_cast<size_t>(verdict));
}

QList<std::pair<QString, QString>> limitFacts(const Impairment& request, const Judgement& judgement)
{
    const QString limit = joinFilled(
        {judgement.limit.days ? daysText(*judgement.limit.days) : QString(), judgement.limit.basis}, ". ");
    if (request.isBypass()) {
        return {{Tr::tr("Length"),
                 joinFilled({lengthText(request.start, request.end), extentText(request)}, ". ")},
                {Tr::tr("MOST"), limit},
                {Tr::tr("Latest allowed end"), judgement.latest.isValid()
                                                   ? momentText(judgement.latest)
                                                   : Tr::tr("No end is within limits")}};
    }
    return {{Tr::tr("Test due"),
             judgement.due.isValid() ? judgement.due.toString(Qt::ISODate) : Tr::tr("Not known")},
            {Tr::tr("MDT"), limit},
            {Tr::tr("Latest allowed date"), judgement.latest.isValid()
                                                ? judgement.latest.date().toString(Qt::ISODate)
                                                : Tr::tr("No date is within limits")}};
}

QString judgementText(const Impairment& request, const Judgement& judgement)
{
    QStringList lines{verdictText(judgement.verdict)};
    for (const Reason& reason : judgement.reasons) {
        lines << reason.message;
    }
    lines += judgement.cautions;
    for (const auto& [label, value] : limitFacts(request, judgement)) {
        lines << label + ": " + value;
    }
    return lines.join(u'\n');
}

} // namespace lopa
