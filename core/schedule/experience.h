#pragma once

#include "core/reliability/event_rate.h"
#include "core/reliability/site_evidence.h"
#include "core/risk/results.h"
#include "core/schedule/plant.h"
#include "core/study/operations.h"

namespace lopa {

/// One kind of event of one initiator or safeguard, set against what the study assumes.
struct Experience {
    const Equipment* equipment = nullptr;
    EventKind kind = EventKind::Occurred;
    std::optional<double> assumed; ///< per year
    std::optional<double> prior;   ///< as first assumed
    std::optional<EventRate> rate; ///< unset until it has been observed for a day
    int uncounted = 0;             ///< logged, but not in the time observed

    std::optional<double> updated() const;

    /// Whether even the lower bound is over what is assumed.
    bool isWorse() const;
    /// Whether the upper bound at 70 % is within it.
    bool isBorneOut() const;

    /// "6 in 3 years".
    QString recordText() const;

    /// "Worse than assumed", "Too little to tell".
    QString verdictText() const;
};

/// It points into the study. A safeguard's demand rate is worked out from its scenarios, and its spurious
/// trips from its design.
Experience experienceOf(const Study& study, const Results& results, const Plant& plant,
                        const Equipment& equipment, EventKind kind, QDate today);

/// Of all that is observed or has an event: the initiators, then the safeguards.
QList<Experience> allExperience(const Study& study, const Results& results, const Plant& plant, QDate today);

/// Of the demands since it is observed; with no such date, of all.
FailedShare failedDemandShare(const Study& study, const Plant& plant, const Safeguard& safeguard);

/// A frequency that an initiator's record supports.
struct OfferedFrequency {
    double perYear = 0; ///< rounded up to two figures
    QString basis;
};

/// Nothing if the record gives no grounds for a change.
std::optional<OfferedFrequency> offeredFrequency(const Experience& experience, QDate today);

} // namespace lopa
