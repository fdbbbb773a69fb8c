#pragma once

#include "core/change/change.h"
#include "core/risk/scenario_result.h"

#include <QSet>

namespace lopa {

struct Comment;
struct Recommendation;

/// Every scenario's result, kept in step with a study by recalculating only what a change touches.
class Results {
public:
    Results() = default;
    explicit Results(const Study& study);

    /// `study` is the one after the change. Returns the scenarios that were recalculated or removed.
    QSet<Id> update(const Study& study, const Change& change);

    const ScenarioResult& of(Id scenario) const { return m_results.value(scenario); }
    const DesignFigures& designs() const { return m_designs; }
    /// The scenarios that list a safeguard or name an initiator, in order of id.
    IdList scenariosUsing(Id equipment) const { return m_users.value(equipment); }
    IdList recommendationsFor(Id scenario) const { return m_recommendations.value(scenario); }
    /// With Id::None, those on the study as a whole.
    IdList openCommentsOn(Id scenario) const { return m_comments.value(scenario); }

    bool operator==(const Results&) const = default;

private:
    void index(const Scenario& scenario, bool present);
    void index(const Recommendation& recommendation, bool present);
    void index(const Comment& comment, bool present);
    ScenarioResult assessed(const Study& study, const Scenario& scenario) const;
    void recalculate(const Study& study, Id scenario);

    DesignFigures m_designs;
    IdMap<ScenarioResult> m_results;
    IdMap<IdList> m_users;
    IdMap<IdList> m_recommendations;
    IdMap<IdList> m_comments;
};

/// The ids, sorted into the order that the table has them in.
IdList inStudyOrder(const Study& study, Table table, const IdList& ids);

} // namespace lopa
