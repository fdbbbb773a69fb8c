#include "core/bypass/inquiry.h"

#include "core/reliability/most.h"
#include "core/schedule/due_dates.h"
#include "core/sif/channels.h"
#include "core/sif/tolerance.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <cmath>

namespace lopa {
namespace {

/// Two bypasses end to end are one long one, or MOST could be got round by asking twice.
void joinBypasses(Inquiry& q)
{
    for (bool grown = true; grown;) {
        const Span before = q.out;
        for (const Impairment* other : std::as_const(q.others)) {
            const Span span = spanOf(*other, q.situation.now);
            if (!other->isBypass() || q.subjectOf(*other) != q.own ||
                !span.overlaps({q.out.from.addSecs(-1), q.out.to.addSecs(1)})) {
                continue;
            }
            if (!span.from.isValid() || (!span.to.isValid() && !other->end.isValid())) {
                q.unbounded = other;
            } else {
                q.out = {std::min(q.out.from, span.from), std::max(q.out.to, span.to)};
            }
        }
        grown = q.out.from != before.from || q.out.to != before.to;
    }
}

void checkMost(Inquiry& q)
{
    const Limit& limit = q.judgement.limit = mostOf(q.study, q.situation.results, q.equipment.id);
    if (!limit.days) {
        q.object(Ground::NoMost, Tr::tr("%1 has no MOST. %2.").arg(q.equipment.tag, limit.basis));
        return;
    }
    if (q.unbounded) {
        q.object(Ground::OverMost, Tr::tr("This adjoins a bypass of %1 whose length is not known (%2).")
                                       .arg(q.equipment.tag, periodText(*q.unbounded)));
        return;
    }
    q.judgement.latest = afterDays(q.out.from, *limit.days);
    if (!atMost(daysBetween(q.out.from, q.out.to), *limit.days)) {
        const bool joined = q.out.from != q.request.start || q.out.to != q.request.end;
        q.object(Ground::OverMost,
                 (joined ? Tr::tr("With the bypass that this one adjoins, %1 would be out for %2, which is "
                                  "longer than its MOST of %3.")
                         : Tr::tr("%1 would be out for %2, which is longer than its MOST of %3."))
                     .arg(q.equipment.tag, lengthText(q.out.from, q.out.to), daysText(*limit.days)));
    }
}

void countBypasses(Inquiry& q)
{
    const Rules& rules = q.study.rules();
    const double years = windowYears(rules.countWindow.value_or(rules.mostWindow), q.equipment);
    const QString window = quantityText(years, Quantity::Years);
    QStringList own;
    for (const Impairment* other : std::as_const(q.others)) {
        if (!other->isBypass() ||
            (other->start.isValid() &&
             atLeast(std::abs(daysBetween(other->start, q.request.start)), years * daysPerYear))) {
            continue;
        }
        const QString date =
            other->start.isValid() ? other->start.date().toString(Qt::ISODate) : Tr::tr("no date");
        if (q.subjectOf(*other) == q.own) {
            own << date;
        } else if (rules.oneBypassPerScenario && q.isSafeguard(q.subjectOf(*other)) &&
                   q.shared.contains(q.subjectOf(*other))) {
            q.object(Ground::ScenarioCount,
                     Tr::tr("%1, also in scenario %2, has a bypass (%3) less than %4 from this one, and "
                            "the site allows one per scenario.")
                         .arg(q.tagOf(*other), firstFew(q.shared[q.subjectOf(*other)]), date, window));
        }
    }
    if (own.size() >= rules.bypassesPerWindow) {
        q.object(Ground::Count,
                 Tr::tr("%1 already has %2 less than %3 from this one%4, and the site allows %5 in all.")
                     .arg(q.equipment.tag, counted(own.size(), Tr::tr("%1 bypass"), Tr::tr("%1 bypasses")),
                          window, own.isEmpty() ? QString() : " (" + firstFew(own) + u')',
                          QString::number(rules.bypassesPerWindow)));
    }
}

/// An MDT is for the proof test, so a partial one gets the same share of its own interval.
void limitPartialTest(Inquiry& q, const TestCycle& partial)
{
    const auto& safeguard = q.study.get<Safeguard>(q.equipment.id);
    const QList<TestCycle> cycles = testCyclesOf(q.study, safeguard);
    q.judgement.cautions << Tr::tr("The test that falls due is the partial test of %1.")
                                .arg(subsystemName(safeguard, *partial.subsystem));
    if (std::ranges::any_of(cycles,
                            [](const TestCycle& each) { return each.years && !each.last.isValid(); })) {
        q.object(Ground::NoDueDate,
                 Tr::tr("%1 has no last proof test, so that may be due too.").arg(safeguard.tag));
    }
    const auto proof = cycles[indexById(safeguard.design, partial.subsystem->id)].years;
    if (Limit& limit = q.judgement.limit; limit.days && proof > partial.years) {
        limit.basis =
            joinFilled({Tr::tr("In proportion to the partial interval, from %1").arg(daysText(*limit.days)),
                        limit.basis},
                       ". ");
        limit.days = std::floor(*limit.days * *partial.years / *proof);
    }
}

void checkMdt(Inquiry& q)
{
    Limit& limit = q.judgement.limit = mdtOf(q.study, q.equipment.id);
    if (const TestCycle next = nextTestOf(q.study, q.equipment); next.partial && next.due().isValid()) {
        limitPartialTest(q, next);
    }
    const QDate due = q.judgement.due = dueDate(q.study, q.equipment);
    if (!limit.days) {
        q.object(Ground::NoMdt, Tr::tr("%1 has no MDT. %2.").arg(q.equipment.tag, limit.basis));
    }
    if (!due.isValid()) {
        q.object(Ground::NoDueDate,
                 (q.equipment.testIntervalYears ? Tr::tr("%1 has no last test, so no test is due.")
                                                : Tr::tr("%1 has no test interval, so no test is due."))
                     .arg(q.equipment.tag));
    }
    if (q.equipment.lastTested > q.situation.now.date()) {
        q.object(Ground::NoDueDate, Tr::tr("The last test of %1 is dated %2, which is still to come.")
                                        .arg(q.equipment.tag, q.equipment.lastTested.toString(Qt::ISODate)));
    }
    if (!limit.days || !due.isValid()) {
        return;
    }
    q.judgement.latest = midnightOf(afterDays(midnightOf(due), *limit.days).date());
    if (q.request.end.date() > q.judgement.latest.date()) {
        q.object(Ground::OverMdt, Tr::tr("The test of %1 would be %2 late, which is more than its MDT of %3.")
                                      .arg(q.equipment.tag, lengthText(midnightOf(due), q.request.end),
                                           daysText(*limit.days)));
    }
}

void countDeferrals(Inquiry& q)
{
    const int intervals = q.study.rules().intervalsPerDeferral;
    for (const Impairment* other : std::as_const(q.others)) {
        if (other->isBypass() || q.subjectOf(*other) != q.own || !q.judgement.due.isValid() ||
            intervals == 0) {
            continue;
        }
        if (!other->start.isValid() ||
            afterInterval(other->start.date(), intervals * *nextTestOf(q.study, q.equipment).years) >
                q.judgement.due) {
            q.object(Ground::Count,
                     Tr::tr("%1 already has a deferral (%2) less than %3 from this due date.")
                         .arg(q.equipment.tag, periodText(*other),
                              counted(intervals, Tr::tr("%1 interval"), Tr::tr("%1 intervals"))));
        }
    }
}

} // namespace

void checkTimeLimits(Inquiry& q)
{
    if (q.request.isBypass()) {
        joinBypasses(q);
        checkMost(q);
        countBypasses(q);
    } else {
        checkMdt(q);
        countDeferrals(q);
    }
}

} // namespace lopa
