#pragma once

#include "core/change/draft.h"
#include "core/schedule/experience.h"

namespace lopa {

/// Throws Error for a date that is still to come.
void expectHappened(QDate date, const QString& tag, QDate today);

/// The equipment that a tag and a kind mean. With no kind, an initiator's tag is enough. Throws Error.
void setSubject(PlantEvent& event, const Study& study, const QString& tag, std::optional<EventKind> kind);

/// Gives an initiator the frequency that its record supports, and records the basis.
void adoptFrequency(Draft& draft, const Results& results, Id initiator, const OfferedFrequency& offered);

/// A row of a plant's log.
struct LoggedRow {
    QString place;
    QString tag;
    std::optional<EventKind> kind;
    PlantEvent event; ///< without its equipment and its kind
};

struct EventIntake {
    int added = 0;
    int known = 0;
    int updated = 0;     ///< known, but now said to have failed or to be restored
    QStringList leftOut; ///< tags

    QString text() const;
};

/// The tags of these rows that the study does not have, each once.
QStringList unknownTags(const Study& study, const QList<LoggedRow>& rows);

/// Adds the rows that the study does not have yet. Throws Error, naming the row; also for an unknown tag,
/// unless those are to be left out.
EventIntake takeInEvents(Draft& draft, const QList<LoggedRow>& rows, bool leaveOutUnknown, QDate today);

/// Refuses dates that are still to come, says what a new event means, and drops a basis that a typed
/// frequency has outdated. Throws Error.
void followEventEdits(Draft& draft, const Study& before, QDate today);

} // namespace lopa
