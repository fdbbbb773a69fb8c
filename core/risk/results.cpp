#include "core/risk/results.h"

#include "core/study/follow_up.h"
#include "core/work/parallel.h"

#include "core/study/id_index.h"
#include "core/study/review.h"

namespace lopa {

Results::Results(const Study& study)
{
    for (const Recommendation& recommendation : study.all<Recommendation>()) {
        index(recommendation, true);
    }
    for (const Comment& comment : study.all<Comment>()) {
        index(comment, true);
    }
    const IdList& ids = study.list(Table::Scenarios).ids();
    std::vector<ScenarioResult> assessed(ids.size());
    inParallel(ids.size(), [&](qsizetype i) {
        assessed[i] = assess(study, study.get<Scenario>(ids[i]), recommendationsFor(ids[i]));
    });
    together(
        ids.size(),
        [&] {
            m_users.reserve(study.list(Table::Safeguards).size());
            for (const Scenario& scenario : study.all<Scenario>()) {
                index(scenario, true);
            }
        },
        [&] {
            m_results.reserve(ids.size());
            for (qsizetype i = 0; i < ids.size(); ++i) {
                m_results.emplace(ids[i], std::move(assessed[i]));
            }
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

const ScenarioResult& Results::of(Id scenario) const
{
    static const ScenarioResult unknown;
    const auto found = m_results.constFind(scenario);
    return found == m_results.cend() ? unknown : *found;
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

void Results::recalculate(const Study& study, Id scenario)
{
    if (const auto* record = study.find<Scenario>(scenario)) {
        m_results[scenario] = assess(study, *record, recommendationsFor(scenario));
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
