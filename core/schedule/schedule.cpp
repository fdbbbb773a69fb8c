#include "core/schedule/schedule.h"

#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/text/dates.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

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

QString extentText(const Impairment& impairment)
{
    return impairment.channelOut ? Tr::tr("One channel of %1 %2")
                                       .arg(impairment.subsystem, labelOf(*impairment.channelOut).toLower())
                                 : QString();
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
