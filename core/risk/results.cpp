#include "core/risk/results.h"

#include "core/study/follow_up.h"
#include "core/study/prefetch.h"
#include "core/work/parallel.h"

#include "core/study/id_index.h"
#include "core/study/review.h"

namespace lopa {

Results::Results(const Study& study) : m_designs(study)
{
    for (const Recommendation& recommendation : study.all<Recommendation>()) {
        index(recommendation, true);
    }
    for (const Comment& comment : study.all<Comment>()) {
        index(comment, true);
    }
    const IdList& ids = study.list(Table::Scenarios).ids();
    gatherInParallel(
        ids.size(),
        [&](qsizetype i) {
            prefetchScenarios(study, ids, i);
            return assessed(study, study.get<Scenario>(ids[i]));
        },
        [&](qsizetype i, ScenarioResult result) {
            m_results[ids[i]] = std::move(result);
            index(study.get<Scenario>(ids[i]), true);
        });
}

QSet<Id> Results::update(const Study& study, const Change& change)
{
    QSet<Id> stale;
    const auto mark = [&stale](const IdList& ids) {
        for (const Id id : ids) {
            stale.insert(id);
        }
    };
    for (const Edit& edit : change.edits) {
        for (const bool present : {false, true}) {
            const Record* record = (present ? edit.after : edit.before).get();
            if (record && edit.table == Table::Scenarios) {
                index(static_cast<const Scenario&>(*record), present);
                stale.insert(record->id);
            } else if (record && edit.table == Table::Recommendations) {
                const auto& recommendation = static_cast<const Recommendation&>(*record);
                index(recommendation, present);
                mark(recommendation.scenarios);
            } else if (record && edit.table == Table::Comments) {
                const auto& comment = static_cast<const Comment&>(*record);
                index(comment, present);
                stale.insert(comment.scenario);
            }
        }
        if (edit.table == Table::Safeguards) {
            m_designs.update(study, edit.id());
        }
        if (edit.table == Table::Safeguards || edit.table == Table::Initiators) {
            mark(scenariosUsing(edit.id()));
        }
    }
    if (change.touches(Table::Rules) || change.touches(Table::Receptors)) {
        mark(study.list(Table::Scenarios).ids());
    }
    stale.remove(Id::None);
    for (const Id id : std::as_const(stale)) {
        recalculate(study, id);
    }
    return stale;
}

void Results::index(const Scenario& scenario, bool present)
{
    for (const Cause& cause : scenario.causes) {
        if (cause.initiator != Id::None) {
            setMember(m_users, cause.initiator, scenario.id, present);
        }
        for (const Layer& layer : cause.layers) {
            setMember(m_users, layer.safeguard, scenario.id, present);
        }
    }
}

void Results::index(const Recommendation& recommendation, bool present)
{
    for (const Id scenario : recommendation.scenarios) {
        setMember(m_recommendations, scenario, recommendation.id, present);
    }
}

void Results::index(const Comment& comment, bool present)
{
    if (!comment.resolved) {
        setMember(m_comments, comment.scenario, comment.id, present);
    }
}

ScenarioResult Results::assessed(const Study& study, const Scenario& scenario) const
{
    return assess(study, scenario, m_recommendations.value(scenario.id), {}, m_designs);
}

void Results::recalculate(const Study& study, Id scenario)
{
    if (const auto* record = study.find<Scenario>(scenario)) {
        m_results[scenario] = assessed(study, *record);
    } else {
        m_results.remove(scenario);
    }
}

IdList inStudyOrder(const Study& study, Table table, const IdList& ids)
{
    const IdList& all = study.list(table).ids();
    std::vector<qsizetype> positions;
    for (const Id id : ids) {
        if (const qsizetype position = all.indexOf(id); position >= 0) {
            positions.push_back(position);
        }
    }
    std::ranges::sort(positions);
    IdList sorted;
    for (const qsizetype position : positions) {
        sorted << all[position];
    }
    return sorted;
}

} // namespace lopa
