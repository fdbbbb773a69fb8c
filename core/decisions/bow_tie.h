#pragma once

#include "core/standing/standing.h"

namespace lopa {

/// A safeguard or an enabler on one line of a bow-tie, which may stand for several paths.
struct Barrier {
    /// Of a safeguard. The worst on any of its paths shows.
    enum class State : std::uint8_t { Excluded, Undecided, Sound, Doubtful, Overdue, Bypassed, Failed };

    Address address; ///< of its first layer or enabler
    bool isEnabler = false;
    QString name;
    QString description;
    QString factor; ///< the worst on any of its paths
    State state = State::Sound;
    QString limit; ///< "Environment only", if it covers only some of the line's paths

    QString stateText() const;
};

struct Threat {
    Address address;
    QString description;
    std::optional<double> frequency; ///< the highest that its scenarios give it
    bool varies = false;
    bool doubtful = false; ///< an open error concerns its frequency
    std::vector<Barrier> barriers;
    std::optional<double> atTopEvent; ///< the largest over its paths
    QString limit;                    ///< "To 1.1 only"
};

struct Consequence {
    Address address;
    QString title;
    QString receptor; ///< the one that governs
    std::optional<double> frequency;
    Statement statement;
    std::vector<Barrier> barriers;
};

struct BowTie {
    QString node;
    QString hazard;
    QString topEvent;
    std::optional<double> frequency; ///< the sum of its threats', each of which counts once
    std::vector<Threat> threats;
    std::vector<Consequence> consequences;
};

/// The scenarios of its node with its top event, in the study's order; with no top event, just itself.
IdList sharingTopEvent(const Study& study, const Scenario& scenario);

/// The same for all that have a top event.
QList<IdList> scenariosByTopEvent(const Study& study);

BowTie bowTieOf(const Situation& situation, const IdList& scenarios);

} // namespace lopa
