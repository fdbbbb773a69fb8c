#include "core/analysis/importance.h"

#include "core/risk/exposure.h"
#include "core/risk/status.h"

namespace lopa {

QList<Importance> rankedByImportance(const Study& study, const Results& results)
{
    QList<Importance> ranked;
    for (const Safeguard& safeguard : study.all<Safeguard>()) {
        Importance importance{safeguard.id};
        const IdList scenarios =
            inStudyOrder(study, Table::Scenarios, scenariosRelyingOn(study, results, safeguard.id));
        for (const Id id : scenarios) {
            const ScenarioResult then =
                assessWithout(study, study.get<Scenario>(id), {.out = {safeguard.id}});
            importance.worstGap = std::max(importance.worstGap, then.gap);
            importance.addedGap += then.gap ? *then.gap - results.of(id).gap.value_or(0) : 0;
            if (then.status == Status::Gap) {
                importance.lost.append({id, *then.gap});
            }
        }
        if (!scenarios.isEmpty()) {
            ranked << importance;
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), &Importance::addedGap);
    return ranked;
}

Benefit benefitOf(const Study& study, const Results& results, const Recommendation& recommendation)
{
    Benefit benefit;
    for (const Id id : recommendation.scenarios) {
        const auto gap = results.of(id).gap;
        benefit.gapBefore = recommendation.pending() ? std::max(benefit.gapBefore, gap) : std::nullopt;
        if (!gap || !recommendation.pending() || !recommendation.pfd) {
            continue;
        }
        const auto after =
            assess(study, study.get<Scenario>(id), {recommendation.id}).gapAfterRecommendations;
        benefit.gapAfter = std::max(benefit.gapAfter, after);
        benefit.riskRemoved = benefit.riskRemoved.value_or(0) + (*gap - *after);
    }
    if (benefit.riskRemoved && recommendation.cost) {
        benefit.perCost = *benefit.riskRemoved == 0 ? 0 : *benefit.riskRemoved / *recommendation.cost;
    }
    return benefit;
}

} // namespace lopa
