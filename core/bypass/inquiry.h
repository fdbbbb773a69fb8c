#pragma once

#include "core/bypass/verdict.h"
#include "core/risk/losses.h"
#include "core/schedule/clashes.h"
#include "core/schedule/schedule.h"

namespace lopa {

/// One request while it is being judged: what bears on it, and the reasons so far. For this folder alone.
struct Inquiry : Neighbours {
    Inquiry(const Situation& of, const Impairment& asked);

    /// Each ground is given once, with a sentence for each time that it applies.
    void object(Ground ground, const QString& message);
    /// Brings a bypass's latest end forward. An invalid time leaves no end allowed.
    void mustEndBy(const QDateTime& time);
    /// Adds what a bypass takes out, in each of its roles.
    void lose(Losses& into, const Impairment& bypass) const;

    Id subjectOf(const Impairment& impairment) const { return plant.unitOf(impairment.equipment()); }
    bool isSafeguard(Id id) const { return study.find<Safeguard>(id) != nullptr; }
    QString tagOf(const Impairment& other) const { return study.equipment(other.equipment())->tag; }

    const Situation& situation;
    const Study& study;
    const Impairment& request;
    const Equipment& equipment;
    const Plant& plant = situation.plant();
    Id own = plant.unitOf(equipment.id);
    QList<const Impairment*> others;       ///< those that count, of this equipment and its neighbours
    Losses losses;                         ///< while it lasts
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

/// The gaps of a scenario while a safeguard is bypassed. Returns its gap on average, if it is met and that is
/// too large.
std::optional<double> weighBypass(Inquiry& q, const Scenario& scenario, Affected& affected);

/// The largest number from 0 to `most` that is allowed, or -1. None above one that is refused may be allowed.
qint64 longestAllowed(qint64 most, const std::function<bool(qint64)>& isAllowed);

/// What the approver should know of the layers that remain.
void addCautions(Inquiry& q);

} // namespace lopa
