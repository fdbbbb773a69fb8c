#include "ui/looks/bypass_looks.h"

#include "core/bypass/permit_terms.h"
#include "core/risk/requirement.h"
#include "core/schedule/due_dates.h"
#include "core/schedule/schedule.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

CellLook verdictLook(Verdict verdict)
{
    static constexpr std::array<StatusMark, 3> all{
        {{Mark::Tick, Tone::Good}, {Mark::Diamond, Tone::Warning}, {Mark::Cross, Tone::Bad}}};
    const StatusMark statusMark = all.at(static_cast<size_t>(verdict));
    return CellLook{
        .text = verdictText(verdict), .detail = verdictAdvice(verdict), .fill = statusMark.tone, .bold = true}
        .with(statusMark);
}

CellLook stateLook(const Impairment& impairment, const QDateTime& now)
{
    CellLook look{stateText(impairment, now)};
    if (impairment.breach || isOverrun(impairment, now)) {
        return look.with({Mark::Triangle, Tone::Bad});
    }
    switch (impairment.status) {
    case ImpairmentStatus::Requested:
        return look.with({Mark::Ring, Tone::Accent});
    case ImpairmentStatus::Approved:
        return look.with({Mark::Diamond, Tone::Warning});
    case ImpairmentStatus::Closed:
        return look.with({Mark::Tick, Tone::Muted});
    default:
        return look.with({Mark::Cross, Tone::Muted});
    }
}

CellLook dueLook(const Situation& situation, const Equipment& equipment)
{
    const QDate today = situation.now.date();
    const TestDue test = testDueOf(situation.study, situation.plant(), equipment);
    if (!test.due.isValid()) {
        return {.text = orDash({}),
                .detail = equipment.testIntervalYears ? Tr::tr("no last test") : QString()};
    }
    CellLook look{test.due.toString(Qt::ISODate)};
    const qint64 left = today.daysTo(test.last());
    if (test.overdue(today)) {
        look.with({Mark::Triangle, Tone::Bad}).detail =
            Tr::tr("%1 overdue").arg(counted(-left, Tr::tr("%1 day"), Tr::tr("%1 days")));
    } else if (test.deferredTo > test.due) {
        look.with({Mark::Diamond, Tone::Warning}).detail =
            Tr::tr("deferred to %1").arg(test.deferredTo.toString(Qt::ISODate));
    } else if (left <= warningDays) {
        look.with({Mark::Ring, Tone::Warning}).detail =
            left == 0 ? Tr::tr("today") : counted(left, Tr::tr("in %1 day"), Tr::tr("in %1 days"));
    }
    look.detail = joinFilled({test.subsystem, look.detail}, ", ");
    return look;
}

QList<Composition::Column> limitColumns()
{
    return {{Tr::tr("Tag"), 7.5},        {Tr::tr("Description"), 20},
            {Tr::tr("PFD"), 6, true},    {Tr::tr("Interval"), 6.5, true},
            {Tr::tr("MOST"), 6.5, true}, {Tr::tr("MDT"), 6.5, true},
            {Tr::tr("Test due"), 11}};
}

CellLook limitLook(const Limit& limit)
{
    const QString none = limit.notApplicable ? Tr::tr("NA") : Tr::tr("Not set");
    return {.text = limit.days ? daysText(*limit.days) : none,
            .detail = sourceText(limit.source),
            .numeric = true,
            .tip = limit.basis};
}

QList<CellLook> limitCells(const Situation& situation, Id equipment)
{
    const Study& study = situation.study;
    const Equipment& item = *study.equipment(equipment);
    const auto* safeguard = study.find<Safeguard>(equipment);
    const bool out = situation.plant().isOut(equipment);
    const auto figure = safeguard ? lowestCreditedPfd(study, situation.results, *safeguard)
                                  : study.get<Initiator>(equipment).frequency;
    return {
        {.text = item.tag,
         .detail = joinFilled({safeguard ? QString() : Tr::tr("initiator"),
                               out ? conditionText(situation.plant().conditionOf(equipment)) : QString()},
                              ", "),
         .fill = out ? Tone::Bad : Tone::Plain,
         .bold = true},
        {item.description},
        {.text = orDash(figure, statedScientific),
         .detail = safeguard || !figure ? QString() : Tr::tr("per year"),
         .numeric = true},
        {.text = item.testIntervalYears ? quantityText(*item.testIntervalYears, Quantity::Years) : orDash({}),
         .numeric = true},
        limitLook(mostOf(study, situation.results, equipment)),
        limitLook(mdtOf(study, equipment)),
        dueLook(situation, item)};
}

QList<Composition::Column> controlRoomColumns()
{
    return limitColumns() << Composition::Column{Tr::tr("A bypass, however short"), 13};
}

QList<CellLook> controlRoomCells(const Situation& situation, Id equipment)
{
    const Judgement judgement = judgeShortestBypass(situation, equipment);
    CellLook shortest;
    if (judgement.verdict != Verdict::WithinLimits) {
        QStringList grounds;
        QStringList messages;
        for (const Reason& reason : judgement.reasons) {
            grounds << groundText(reason.ground);
            messages << reason.message;
        }
        shortest = verdictLook(judgement.verdict);
        shortest.detail = grounds.join(", ");
        shortest.tip = messages.join(u'\n');
        shortest.bold = false;
    }
    return limitCells(situation, equipment) << shortest;
}

} // namespace lopa
