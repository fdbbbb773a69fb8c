#pragma once

#include "core/bypass/verdict.h"
#include "core/schedule/same_tag_equipment.h"
#include "core/schedule/schedule.h"

namespace lopa {

/// One request while it is being judged: what bears on it, and the reasons so far. For this folder alone.
struct Inquiry {
    Inquiry(const Situation& of, const Impairment& asked);

    /// Each ground is given once, with a sentence for each time that it applies.
    void object(Ground ground, const QString& message);
    /// Brings a bypass's latest end forward. An invalid time leaves no end allowed.
    void mustEndBy(const QDateTime& time);

    Id subjectOf(const Impairment& impairment) const { return sameTagged.of(impairment.equipment()); }
    bool isSafeguard(Id id) const { return study.find<Safeguard>(id) != nullptr; }
    QString tagOf(const Impairment& other) const { return study.equipment(other.equipment())->tag; }

    const Situation& situation;
    const Study& study;
    const Impairment& request;
    const Equipment& equipment;
    SameTagEquipment sameTagged{study};
    Id own = sameTagged.of(equipment.id);
    IdList scenarios;
    QHash<Id, QStringList> shared; ///< the other equipment of those scenarios, with their numbers
    QList<const Impairment*> others;
    IdList outOfService;
    Span out{request.start, request.end};  ///< with the bypasses that it adjoins
    const Impairment* unbounded = nullptr; ///< an adjoining bypass that lacks a start or an end
    Judgement judgement;
};

double daysBetween(const QDateTime& from, const QDateTime& to);
/// Down to the minute, so that an end typed as it is shown is allowed.
QDateTime afterDays(const QDateTime& start, double days);

/// MOST or MDT, and how many bypasses or deferrals the site allows.
void checkTimeLimits(Inquiry& q);
/// What else is out at that time, and what the scenarios can bear.
void checkRisk(Inquiry& q);

} // namespace lopa
