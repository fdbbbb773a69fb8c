#include "core/bypass/requests.h"

#include "core/schedule/schedule.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include "core/schedule/due_dates.h"
#include "core/sif/channels.h"
#include "core/sif/tolerance.h"
#include "core/sif/votes.h"
#include <cmath>

namespace lopa {
namespace {

Impairment requestOf(const Study& study, ImpairmentKind kind, Id equipment, const QDateTime& start,
                     const QDateTime& end)
{
    Impairment request;
    request.setEquipment(equipment, study.find<Initiator>(equipment) != nullptr);
    request.kind = kind;
    request.status = ImpairmentStatus::Requested;
    request.start = start;
    request.end = end;
    return request;
}

} // namespace

Impairment bypassRequest(const Study& study, Id equipment, const QDateTime& start, const QDateTime& end)
{
    if (end <= start) {
        throw Error(
            Tr::tr("The end, %1, is not after the start, %2.").arg(momentText(end), momentText(start)));
    }
    return requestOf(study, ImpairmentKind::Bypass, equipment, start, end);
}

Impairment deferralRequest(const Study& study, Id equipment, QDate until)
{
    const QDate due = dueDate(study, *study.equipment(equipment));
    if (due.isValid() && until < due) {
        throw Error(Tr::tr("%1 is before the due date, %2, so there is nothing to defer.")
                        .arg(until.toString(Qt::ISODate), due.toString(Qt::ISODate)));
    }
    return requestOf(study, ImpairmentKind::Deferral, equipment,
                     due.isValid() ? midnightOf(due) : QDateTime(), midnightOf(until));
}

void limitToChannel(const Study& study, Impairment& bypass, const QString& subsystem, ChannelOut how)
{
    const auto* safeguard = study.find<Safeguard>(bypass.safeguard);
    if (!safeguard) {
        throw Error(Tr::tr("An initiator has no subsystems."));
    }
    const Subsystem& found = subsystemByName(*safeguard, subsystem);
    expectNoTrip(*safeguard, found, how);
    bypass.subsystem = subsystemName(*safeguard, found);
    bypass.channelOut = how;
}

QDateTime endAfter(const QDateTime& start, const QString& length)
{
    const auto hours = parseNumber(length, Quantity::Hours).value;
    if (!hours || *hours == 0 || *hours > longestDays * hoursPerDay) {
        throw Error(
            Tr::tr("“%1” is not a length of time over 0, such as 48 h or 3 days.").arg(shortened(length)));
    }
    return start.addSecs(static_cast<qint64>(std::ceil(*hours * 3600 * (1 - relativeTolerance))));
}

} // namespace lopa
