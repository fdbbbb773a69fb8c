#pragma once

#include "core/checks/finding.h"
#include "core/risk/requirement.h"
#include "core/risk/results.h"
#include "core/schedule/plant.h"
#include <functional>

namespace lopa {

/// The errors that bear on something.
struct ErrorTally {
    int open = 0;
    int waived = 0;
    int switchedOff = 0; ///< those that a check which is off would raise

    bool operator==(const ErrorTally&) const = default;
};

/// Every finding, kept in step with a study by inspecting only what a change touches.
class Findings {
public:
    Findings() = default;
    Findings(const Study& study, const Results& results, QDate lastIssued, QDateTime now,
             Sought sought = Sought::Everything);

    /// `recalculated` is what Results::update returned. Returns the scenarios whose standing may have moved.
    QSet<Id> update(const Study& study, const Results& results, const Change& change, QSet<Id> recalculated,
                    const QDateTime& now);

    /// As the findings saw it.
    const Plant& plant() const { return m_plant; }

    /// Those of a scenario, of a safeguard or an initiator, or with Id::None, of the study as a whole.
    FindingList of(Id subject) const { return m_found.value(subject); }
    /// A scenario's own, and those of the safeguards that it credits and the initiators that it names.
    FindingList bearingOn(const Scenario& scenario) const;
    /// In the study's order.
    FindingList all(const Study& study) const;
    /// The same, without copying them.
    void forEach(const Study& study, const std::function<void(const Finding&)>& visit) const;
    /// The subjects that have an open error about this safeguard, in order of id.
    IdList faultingSubjects(Id safeguard) const { return m_faulting.value(safeguard); }

    // As the checks worked them out, which saves doing that again for every safeguard of a site.
    Requirement requirementOf(Id safeguard) const { return m_uses.value(safeguard).requirement; }
    DemandDoubt demandDoubtOn(Id safeguard) const { return m_uses.value(safeguard).requirement.demandDoubt; }
    std::optional<double> lowestPfdOf(Id safeguard) const { return m_uses.value(safeguard).lowestPfd; }

    int openCount(Gravity gravity) const { return m_open.at(static_cast<size_t>(gravity)); }
    ErrorTally errorsOf(Id subject) const { return m_errors.value(subject); }
    /// Of all that bears on it.
    ErrorTally errorsOn(const Scenario& scenario) const;

    bool operator==(const Findings&) const = default;

private:
    struct Use {
        Requirement requirement;
        std::optional<double> lowestPfd;

        bool operator==(const Use&) const = default;
    };

    struct Inspected {
        FindingList found;
        ErrorTally errors;
        std::optional<Use> use;
    };

    void indexWaivers(const Study& study);
    void index(const Scenario& scenario, const QString& likeness, bool present);
    /// Follows one record that came or went, and adds the subjects that it bears on.
    void follow(const Study& study, Table table, const Record& record, bool present, QSet<Id>& stale);
    void addRelatives(const Scenario& scenario, QSet<Id>& stale) const;
    /// Returns the subjects whose errors or doubts changed.
    IdList inspect(const Study& study, const Results& results, const IdList& subjects);
    void count(Id subject, const FindingList& found, bool present);
    Inspected findingsOf(const Study& study, const Results& results, Id subject) const;

    Plant m_plant;
    IdMap<FindingList> m_found;
    IdMap<ErrorTally> m_errors; ///< of the subjects that have any
    IdMap<IdList> m_faulting;
    IdMap<Use> m_uses;
    IdMap<IdList> m_waivers;
    IdMap<IdList> m_successCases;
    IdMap<QString> m_likenesses;    ///< each scenario's node and consequence
    QHash<QString, IdList> m_alike; ///< by those
    std::array<int, 3> m_open{};
    QDate m_lastIssued;
    QDateTime m_now;
    Sought m_sought = Sought::Everything;
};

/// "2 errors · 5 warnings · 1 note".
QString openCountsText(const Findings& findings);

} // namespace lopa
