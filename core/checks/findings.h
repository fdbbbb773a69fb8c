#pragma once

#include "core/checks/finding.h"

namespace lopa {

/// Every finding, kept in step with a study by inspecting only what a change touches.
class Findings {
public:
    Findings() = default;
    Findings(const Study& study, const Results& results, QDate lastIssued, QDateTime now);

    /// `recalculated` is what Results::update returned.
    void update(const Study& study, const Results& results, const Change& change, QSet<Id> recalculated,
                const QDateTime& now);

    /// Those of a scenario, of a safeguard or an initiator, or with Id::None, of the study as a whole.
    FindingList of(Id subject) const { return m_found.value(subject); }
    /// A scenario's own, and those of the safeguards that it credits and the initiators that it names.
    FindingList bearingOn(const Scenario& scenario) const;
    /// In the study's order.
    FindingList all(const Study& study) const;
    /// The same, without copying them.
    void forEach(const Study& study, const std::function<void(const Finding&)>& visit) const;

    int openCount(Gravity gravity) const { return m_open.at(static_cast<size_t>(gravity)); }
    int openErrors(const Scenario& scenario) const;

    bool operator==(const Findings&) const = default;

private:
    void indexWaivers(const Study& study);
    void countSuccessCase(const Scenario& scenario, int by);
    void inspect(const Study& study, const Results& results, const IdList& subjects);
    FindingList findingsOf(const Study& study, const Results& results, Id subject) const;

    QHash<Id, FindingList> m_found;
    QHash<Id, int> m_errors; ///< open ones, of the subjects that have any
    QHash<Id, IdList> m_waivers;
    QHash<Id, int> m_successCases;
    std::array<int, 3> m_open{};
    QDate m_lastIssued;
    QDateTime m_now;
};

/// "2 errors · 5 warnings · 1 note".
QString openCountsText(const Findings& findings);

} // namespace lopa
