#include "core/standing/standings.h"

#include "core/study/prefetch.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "core/work/parallel.h"

namespace lopa {

QString StandingCounts::text(const QString& separator) const
{
    const auto ifAny = [this](Standing standing, const QString& form) {
        return of(standing) > 0 ? form.arg(of(standing)) : QString();
    };
    return joinFilled(
        {Tr::tr("%1 met").arg(of(Standing::Met)), ifAny(Standing::Doubtful, Tr::tr("%1 in doubt")),
         ifAny(Standing::Impaired, Tr::tr("%1 impaired")), Tr::tr("%1 with a gap").arg(of(Standing::Gap)),
         Tr::tr("%1 incomplete").arg(of(Standing::Incomplete))},
        separator);
}

Standings::Standings(const Situation& situation)
{
    const IdList& ids = situation.study.list(Table::Scenarios).ids();
    gatherInParallel(
        ids.size(),
        [&](qsizetype i) {
            prefetchScenarios(situation.study, ids, i);
            return classify(situation, situation.study.get<Scenario>(ids[i]));
        },
        [&](qsizetype i, Standing found) {
            m_standings[ids[i]] = found;
            m_counts.add(found);
        });
}

QHash<Id, Standing> Standings::update(const Situation& situation, const QSet<Id>& scenarios)
{
    QHash<Id, Standing> nowMet;
    for (const Id id : scenarios) {
        const bool known = m_standings.contains(id);
        const Standing before = m_standings.take(id);
        m_counts.add(before, known ? -1 : 0);
        if (const auto* scenario = situation.study.find<Scenario>(id)) {
            const Standing after = m_standings[id] = classify(situation, *scenario);
            m_counts.add(after);
            if (known && after == Standing::Met && before != Standing::Met) {
                nowMet.insert(id, before);
            }
        }
    }
    return nowMet;
}

} // namespace lopa
