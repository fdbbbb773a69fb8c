#pragma once

#include "core/study/operations.h"
#include "core/study/study.h"

namespace lopa {

/// From `from` up to but not including `to`. An invalid end is open.
struct Span {
    QDateTime from;
    QDateTime to;

    bool contains(const QDateTime& time) const;
    bool overlaps(const Span& other) const;
};

/// Whether its end is past at that time. A deferral lasts to the end of its last day.
bool hasLapsed(const Impairment& impairment, const QDateTime& when);
/// A bypass that is past its end and has not been closed.
bool isOverrun(const Impairment& impairment, const QDateTime& now);
/// An overrun bypass has no end, and a deferral takes in the whole of its last day.
Span spanOf(const Impairment& impairment, const QDateTime& now);
/// "2027-03-01 08:00 to 2027-03-03 08:00"; a deferral's has only dates.
QString periodText(const Impairment& impairment);
/// "One channel of Sensors removed"; empty for one of the whole.
QString extentText(const Impairment& impairment);
/// "Requested", "In force", "Overrun", "Closed, breach".
QString stateText(const Impairment& impairment, const QDateTime& now);

/// Those that are in force. They point into the study.
QList<const Impairment*> bypassesAt(const Study& study, const QDateTime& now);
/// The next moment at which the clock alone can change a finding, or what is bypassed.
QDateTime nextDeadline(const Study& study, const QDateTime& now);

/// A safeguard's tag or, failing that, an initiator's. Throws Error.
Id equipmentByTag(const Study& study, const QString& tag, bool initiatorFirst = false);
/// The safeguards, then the initiators.
IdList allEquipment(const Study& study);

} // namespace lopa
