#include "core/edits/event_edits.h"

#include "core/risk/path.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// Which of the study's events a log's rows are. Each is taken once, so two alike rows are two events.
class KnownEvents {
public:
    explicit KnownEvents(const Study& study)
    {
        for (const PlantEvent& each : study.all<PlantEvent>()) {
            m_waiting[each.importKey.isEmpty() ? dayKey(each) : each.importKey] << each.id;
            m_days << dayKey(each);
        }
    }

    /// One that was imported is known by its row, and one that was typed by its day.
    Id take(const PlantEvent& event)
    {
        for (const QString& key : {event.importKey, dayKey(event)}) {
            if (IdList& ids = m_waiting[key]; !ids.isEmpty()) {
                return ids.takeFirst();
            }
        }
        return Id::None;
    }

    bool hasOneThatDay(const PlantEvent& event) const { return m_days.contains(dayKey(event)); }

private:
    static QString dayKey(const PlantEvent& event)
    {
        return QString("%1 %2 %3")
            .arg(event.date.toString(Qt::ISODate), QString::number(static_cast<qint64>(event.equipment())),
                 keyOf(event.kind));
    }

    QHash<QString, IdList> m_waiting;
    QSet<QString> m_days;
};

/// A log that is taken in again may know more. It never takes a failure back.
bool bringUpToDate(Draft& draft, Id id, const PlantEvent& logged)
{
    const PlantEvent old = draft.study().get<PlantEvent>(id);
    PlantEvent now = old;
    now.importKey = logged.importKey;
    now.failed = old.failed || logged.failed;
    now.restored = old.restored.isValid() || logged.restored < old.date ? old.restored : logged.restored;
    if (now.failed != old.failed) {
        addWords(now.description, logged.description, " / ");
    }
    if (now.failed != logged.failed || (logged.failed && now.restored != logged.restored)) {
        draft.note(Tr::tr("The log and the study differ on whether %1 failed on %2, or on when it was "
                          "restored. The study's entry stays.")
                       .arg(draft.study().equipment(now.equipment())->tag, now.date.toString(Qt::ISODate)));
    }
    if (now != old) {
        draft.edit<PlantEvent>(id) = now;
    }
    return now.failed != old.failed || now.restored != old.restored;
}

} // namespace

void expectHappened(QDate date, const QString& tag, QDate today)
{
    if (date > today) {
        throw Error(Tr::tr("%1 is still to come, so nothing can have been seen of %2 on it.")
                        .arg(date.toString(Qt::ISODate), tag));
    }
}

void setSubject(PlantEvent& event, const Study& study, const QString& tag, std::optional<EventKind> kind)
{
    const Id initiator = idByName(study, schemaOf<Initiator>(), tag);
    const Id safeguard = idByName(study, schemaOf<Safeguard>(), tag);
    if (initiator == Id::None && safeguard == Id::None) {
        throw Error(
            Tr::tr("“%1” is neither an initiator nor a safeguard of this study.").arg(shortened(tag)));
    }
    if (!kind && safeguard != Id::None) {
        throw Error(Tr::tr("%1 is a safeguard: say whether this was a demand or a spurious trip.").arg(tag));
    }
    event.kind = kind.value_or(EventKind::Occurred);
    const bool occurred = event.kind == EventKind::Occurred;
    event.initiator = occurred ? initiator : Id::None;
    event.safeguard = occurred ? Id::None : safeguard;
    if (event.equipment() == Id::None) {
        throw Error((occurred ? Tr::tr("%1 is not an initiator. A safeguard has a demand or a spurious trip.")
                              : Tr::tr("%1 is not a safeguard. An initiator's events are “occurred”."))
                        .arg(tag));
    }
}

void adoptFrequency(Draft& draft, const Results& results, Id initiator, const OfferedFrequency& offered)
{
    QStringList keepOwn;
    std::optional<double> stated;
    for (const Id id : inStudyOrder(draft.study(), Table::Scenarios, results.scenariosUsing(initiator))) {
        const auto& scenario = draft.study().get<Scenario>(id);
        for (const Cause& cause : scenario.causes) {
            if (const CauseFrequency own = frequencyOf(draft.study(), cause);
                cause.initiator == initiator && own.source != FrequencySource::Initiator) {
                keepOwn << scenario.number;
                stated = std::max(stated, own.perYear);
            }
        }
    }
    auto& adopting = draft.edit<Initiator>(initiator);
    if (!adopting.priorFrequency) {
        adopting.priorFrequency = adopting.frequency ? adopting.frequency : stated;
    }
    adopting.frequency = offered.perYear;
    adopting.justification = offered.basis;
    draft.note(Tr::tr("%1 now has a frequency of %2 a year.").arg(adopting.tag, plainText(offered.perYear)));
    keepOwn.removeDuplicates();
    if (!keepOwn.isEmpty()) {
        draft.note(Tr::tr("These scenarios state their own for it, which stays: %1.").arg(firstFew(keepOwn)));
    }
}

QString EventIntake::text() const
{
    return joinFilled({counted(added, Tr::tr("%1 event added."), Tr::tr("%1 events added.")),
                       known > 0 ? Tr::tr("Already in the log: %1.").arg(known) : QString(),
                       updated > 0 ? Tr::tr("Of those, now failed or restored: %1.").arg(updated) : QString(),
                       leftOut.isEmpty()
                           ? QString()
                           : Tr::tr("Left out, as not in the study: %1.").arg(firstFew(leftOut, 20))},
                      " ");
}

QStringList unknownTags(const Study& study, const QList<LoggedRow>& rows)
{
    QSet<QString> seen;
    for (const Id id : study.list(Table::Initiators).ids() + study.list(Table::Safeguards).ids()) {
        seen << tagKey(study.equipment(id)->tag);
    }
    QStringList unknown;
    for (const LoggedRow& row : rows) {
        if (!seen.contains(tagKey(row.tag))) {
            unknown << row.tag;
            seen << tagKey(row.tag);
        }
    }
    return unknown;
}

EventIntake takeInEvents(Draft& draft, const QList<LoggedRow>& rows, bool leaveOutUnknown, QDate today)
{
    const Study before = draft.study();
    EventIntake intake{.leftOut = leaveOutUnknown ? unknownTags(before, rows) : QStringList()};
    QSet<QString> leftOut;
    for (const QString& tag : std::as_const(intake.leftOut)) {
        leftOut << tagKey(tag);
    }
    KnownEvents known(before);
    QStringList crowded;
    for (const LoggedRow& row : rows) {
        if (leftOut.contains(tagKey(row.tag))) {
            continue;
        }
        PlantEvent event = row.event;
        try {
            setSubject(event, before, row.tag, row.kind);
            expectHappened(std::max(event.date, event.restored), row.tag, today);
            schemaOf<PlantEvent>().check(event);
        } catch (const Error& error) {
            throw error.at(row.place);
        }
        if (const Id id = known.take(event); id != Id::None) {
            ++intake.known;
            intake.updated += bringUpToDate(draft, id, event) ? 1 : 0;
            continue;
        }
        if (known.hasOneThatDay(event)) {
            crowded << Tr::tr("%1 on %2").arg(row.tag, event.date.toString(Qt::ISODate));
        }
        draft.insert(event);
        ++intake.added;
    }
    if (!crowded.isEmpty()) {
        draft.note(
            Tr::tr("The log had another event on the same day for %1. Delete one if they are the same.")
                .arg(firstFew(crowded)));
    }
    return intake;
}

void followEventEdits(Draft& draft, const Study& before, QDate today)
{
    QStringList failed;
    QStringList unobserved;
    for (const Id id : draft.touched(Table::Events)) {
        const auto* old = before.find<PlantEvent>(id);
        const auto* now = draft.study().find<PlantEvent>(id);
        const Equipment* equipment = now ? draft.study().equipment(now->equipment()) : nullptr;
        if (!equipment) {
            continue;
        }
        for (const auto date : {&PlantEvent::date, &PlantEvent::restored}) {
            expectHappened(old && old->*date == now->*date ? QDate() : now->*date, equipment->tag, today);
        }
        if (now->failed && !now->restored.isValid() && !(old && old->failed)) {
            failed << equipment->tag;
        }
        if (!old && !equipment->observedSince.isValid()) {
            unobserved << equipment->tag;
        }
    }
    failed.removeDuplicates();
    unobserved.removeDuplicates();
    if (!failed.isEmpty()) {
        draft.note(Tr::tr("Failed until marked restored: %1.").arg(firstFew(failed)));
    }
    if (!unobserved.isEmpty()) {
        draft.note(Tr::tr("To set their events against the study, give these an “Observed since”: %1.")
                       .arg(firstFew(unobserved)));
    }
    for (const Id id : draft.touched(Table::Safeguards) + draft.touched(Table::Initiators)) {
        const Equipment* old = before.equipment(id);
        if (const Equipment* now = draft.study().equipment(id);
            now && (!old || old->observedSince != now->observedSince)) {
            expectHappened(now->observedSince, now->tag, today);
        }
    }
    for (const Id id : draft.touched(Table::Initiators)) {
        const auto* old = before.find<Initiator>(id);
        const auto* now = draft.study().find<Initiator>(id);
        if (old && now && old->frequency && now->frequency != old->frequency &&
            !now->justification.isEmpty() && now->justification == old->justification) {
            draft.note(Tr::tr("The basis of %1 was for its old frequency, and is cleared.").arg(now->tag));
            draft.edit<Initiator>(id).justification.clear();
        }
    }
}

} // namespace lopa
