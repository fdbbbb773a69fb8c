#include "core/risk/determination.h"

#include "core/risk/exposure.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/study/follow_up.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QString reductionText(int sil, double rrf)
{
    if (sil >= beyondSil4) {
        return Tr::tr("more than SIL 4 (RRF %1): redesign").arg(ratioText(rrf));
    }
    return sil == 0 ? Tr::tr("RRF %1, under SIL 1").arg(ratioText(rrf)) : silWithRrf(sil, rrf);
}

bool protectsAllThatIsUnmet(const Study& study, const Scenario& scenario, const ScenarioResult& result,
                            Id sif)
{
    return std::ranges::all_of(result.receptors, [&](const ReceptorResult& each) {
        return !overTarget(each.gap) || std::ranges::any_of(scenario.causes, [&](const Cause& cause) {
            return Path{study, scenario, cause, each.receptor}.credits(sif);
        });
    });
}

} // namespace

QList<SifNeed> sifNeedsOf(const Study& study, const Results& results, const Scenario& scenario)
{
    const ScenarioResult& result = results.of(scenario.id);
    const IdList ids = equipmentOf(scenario, [&study](Id id) {
        const auto* safeguard = study.find<Safeguard>(id);
        return safeguard && safeguard->isSif();
    });
    QList<SifNeed> needs;
    for (const Id id : ids.size() > 1 ? inStudyOrder(study, Table::Safeguards, ids) : ids) {
        SifNeed need{.sif = &study.get<Safeguard>(id),
                     .pfd = result.gap ? requiredPfd(study, scenario, result, id, results.designs())
                                       : std::nullopt,
                     .has = 0};
        if (need.pfd) {
            need.sil = requiredSil(1 / *need.pfd, study.rules().silAtBoundary);
        }
        for (const Cause& cause : scenario.causes) {
            if (const Layer* layer = cause.layerOf(id); layer && layer->credited()) {
                need.has =
                    std::max(need.has, creditedPfd(*need.sif, layer, results.designs()).value.value_or(1));
            }
        }
        needs << need;
    }
    return needs;
}

QList<Need> needsOf(const Study& study, const Results& results, const Scenario& scenario)
{
    const ScenarioResult& result = results.of(scenario.id);
    QList<Need> needs;
    bool closable = !overTarget(result.gap);
    for (const SifNeed& each : result.gap ? sifNeedsOf(study, results, scenario) : QList<SifNeed>()) {
        const QString& tag = each.sif->tag;
        const bool onlyClaimed =
            each.sif->design.empty() && each.sif->verification.isEmpty() && !overTarget(result.gap);
        const QString has =
            each.sif->toBeDetermined
                ? Tr::tr("it is to be determined")
                : (onlyClaimed ? Tr::tr("RRF %1 is claimed, not verified") : Tr::tr("it has RRF %1"))
                      .arg(ratioText(1 / each.has));
        if (!each.pfd) {
            needs.append(
                {Tr::tr("%1 cannot close the gap").arg(tag), Tr::tr("it does not protect every cause")});
            continue;
        }
        needs.append({atLeast(*each.pfd, 1)
                          ? Tr::tr("%1 is not needed here").arg(tag)
                          : Tr::tr("%1 needs %2").arg(tag, reductionText(*each.sil, 1 / *each.pfd)),
                      has});
        closable = closable || protectsAllThatIsUnmet(study, scenario, result, each.sif->id);
    }
    if (!closable) {
        needs.append(
            Need{Tr::tr("One more layer needs %1").arg(reductionText(*result.requiredSil, *result.gap))});
    }
    return needs;
}

std::optional<int> silAskedFor(const Study& study, const Results& results, const Scenario& scenario)
{
    std::optional<int> highest = results.of(scenario.id).requiredSil;
    for (const SifNeed& each : sifNeedsOf(study, results, scenario)) {
        highest = std::max(highest, each.sil);
    }
    return highest;
}

QString needsText(const QList<Need>& needs)
{
    QStringList parts;
    for (const Need& each : needs) {
        parts << joinFilled({each.what, each.has}, "; ");
    }
    return parts.join(". ");
}

QString improvementText(const Study& study, const Recommendation& recommendation)
{
    const auto* improved = study.find<Safeguard>(recommendation.improves);
    if (!improved) {
        return {};
    }
    return recommendation.pfd
               ? Tr::tr("Improves %1 to %2").arg(improved->tag, statedScientific(*recommendation.pfd))
               : Tr::tr("Improves %1").arg(improved->tag);
}

} // namespace lopa
