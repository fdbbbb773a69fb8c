#include "core/schedule/schedule.h"

#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/sif/tolerance.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

QDate afterInterval(QDate from, double years)
{
    constexpr double longest = 5000;
    const double months = std::min(years, longest) * 12;
    if (std::abs(months - std::round(months)) <= 1e-6 * months) {
        return from.addMonths(qRound(months));
    }
    return from.addDays(
        static_cast<qint64>(std::min(years, longest) * daysPerYear * (1 + relativeTolerance)));
}

QDate dueDate(const Equipment& equipment)
{
    return equipment.lastTested.isValid() && equipment.testIntervalYears
               ? afterInterval(equipment.lastTested, *equipment.testIntervalYears)
               : QDate();
}

bool Span::contains(const QDateTime& time) const
{
    return (!from.isValid() || from <= time) && (!to.isValid() || time < to);
}

bool Span::overlaps(const Span& other) const
{
    const auto startsBeforeEnd = [](const Span& a, const Span& b) {
        return !a.from.isValid() || !b.to.isValid() || a.from < b.to;
    };
    return startsBeforeEnd(*this, other) && startsBeforeEnd(other, *this);
}

bool hasLapsed(const Impairment& impairment, const QDateTime& when)
{
    return impairment.end.isValid() &&
           (impairment.isBypass() ? when > impairment.end : when.date() > impairment.end.date());
}

bool isOverrun(const Impairment& impairment, const QDateTime& now)
{
    return impairment.isBypass() && impairment.status == ImpairmentStatus::Approved &&
           hasLapsed(impairment, now);
}

Span spanOf(const Impairment& impairment, const QDateTime& now)
{
    if (!impairment.end.isValid()) {
        return {impairment.start, impairment.status == ImpairmentStatus::Closed ? now : QDateTime()};
    }
    if (!impairment.isBypass() && (impairment.status != ImpairmentStatus::Closed || impairment.end > now)) {
        return {impairment.start, midnightOf(impairment.end.date().addDays(1))};
    }
    return {impairment.start, isOverrun(impairment, now) ? QDateTime() : impairment.end};
}

QString periodText(const Impairment& impairment)
{
    const auto text = [&impairment](const QDateTime& time) {
        if (!time.isValid()) {
            return Tr::tr("no date");
        }
        return impairment.isBypass() ? momentText(time) : time.date().toString(Qt::ISODate);
    };
    return Tr::tr("%1 to %2").arg(text(impairment.start), text(impairment.end));
}

QString stateText(const Impairment& impairment, const QDateTime& now)
{
    QString state = labelOf(impairment.status);
    if (isOverrun(impairment, now)) {
        state = Tr::tr("Overrun");
    } else if (impairment.status == ImpairmentStatus::Approved && spanOf(impairment, now).contains(now)) {
        state = Tr::tr("In force");
    }
    return impairment.breach ? Tr::tr("%1, breach").arg(state) : state;
}

QList<const Impairment*> bypassesAt(const Study& study, const QDateTime& now)
{
    QList<const Impairment*> found;
    for (const Impairment& each : study.all<Impairment>()) {
        // One that is still open is out from its start on, whatever its end.
        const Span span{each.start,
                        each.status == ImpairmentStatus::Approved ? QDateTime() : spanOf(each, now).to};
        if (each.isBypass() && each.counts() && span.contains(now)) {
            found << &each;
        }
    }
    return found;
}

QDateTime nextDeadline(const Study& study, const QDateTime& now)
{
    QDateTime next = midnightOf(now.date().addDays(1));
    for (const Impairment& each : study.all<Impairment>()) {
        for (const QDateTime& time : {each.start, each.end.addSecs(1)}) {
            if (each.counts() && time.isValid() && time > now) {
                next = std::min(next, time);
            }
        }
    }
    return next;
}

TestDue testDueOf(const Study& study, const Equipment& equipment)
{
    TestDue test{dueDate(equipment)};
    if (!test.due.isValid()) {
        return test;
    }
    QList<const Impairment*> deferrals;
    for (const Impairment& each : study.all<Impairment>()) {
        // A deferral of a test that has since been done does not cover the next one.
        if (each.equipment() == equipment.id && !each.isBypass() &&
            each.status == ImpairmentStatus::Approved &&
            (!each.start.isValid() || each.start.date() > equipment.lastTested)) {
            deferrals << &each;
        }
    }
    std::ranges::sort(deferrals, {}, &Impairment::start);
    for (const Impairment* each : std::as_const(deferrals)) {
        // Nor does that of a later test cover this one.
        if (each->start.date() <= test.last().addDays(1)) {
            test.deferredTo = std::max(test.deferredTo, each->end.date());
        }
    }
    return test;
}

Id equipmentByTag(const Study& study, const QString& tag, bool initiatorFirst)
{
    const Id safeguard = idByName(study, schemaOf<Safeguard>(), tag);
    const Id initiator = idByName(study, schemaOf<Initiator>(), tag);
    if (safeguard == Id::None && initiator == Id::None) {
        throw Error(Tr::tr("The study has no safeguard or initiator “%1”.").arg(shortened(tag)));
    }
    return safeguard == Id::None || (initiatorFirst && initiator != Id::None) ? initiator : safeguard;
}

IdList allEquipment(const Study& study)
{
    return study.list(Table::Safeguards).ids() + study.list(Table::Initiators).ids();
}

} // namespace lopa
