#include "core/decisions/plan_trial.h"

#include "core/edits/layer_edits.h"
#include "core/edits/scenario_edits.h"
#include "core/risk/path.h"
#include "core/schema/names.h"
#include "core/sif/sif_design.h"
#include "core/study/follow_up.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

void supposeUpgrade(Draft& draft, const Recommendation& done)
{
    auto& safeguard = draft.edit<Safeguard>(done.improves);
    if (creditedPfd(safeguard).value.value_or(1) > *done.pfd) {
        safeguard.pfd = done.pfd;
        safeguard.toBeDetermined = false;
        safeguard.justification = Tr::tr("As %1 would make it").arg(done.number);
        safeguard.verification.clear();
    }
    if (!safeguard.design.empty() && designFloor(safeguard) > *done.pfd) {
        safeguard.design.clear();
    }
    for (const Id id : done.scenarios) {
        for (Cause& cause : draft.edit<Scenario>(id).causes) {
            for (Layer& layer : cause.layers) {
                if (layer.safeguard == safeguard.id && layer.pfd > done.pfd &&
                    actsOn(done.causes, cause.id)) {
                    layer.pfd = done.pfd;
                }
            }
        }
    }
}

Id supposeLayer(Draft& draft, const Recommendation& done)
{
    Safeguard planned;
    planned.tag = freeName(draft.study(), Table::Safeguards, Tr::tr("%1 (planned)").arg(done.number));
    planned.description = done.text;
    planned.pfd = done.pfd;
    planned.justification = Tr::tr("As %1 would make it").arg(done.number);
    const Id id = draft.insert(planned).id;
    for (const Id scenario : done.scenarios) {
        const std::vector<Cause> causes = draft.study().get<Scenario>(scenario).causes;
        for (const Cause& cause : causes) {
            if (actsOn(done.causes, cause.id)) {
                Layer& layer = ensureLayer(draft, scenarioAddress(scenario, cause.id), id);
                layer.status = LayerStatus::Credited;
                layer.receptors = done.receptors;
                confirmLayer(layer);
            }
        }
    }
    return id;
}

} // namespace

void supposeDone(Draft& draft, const IdList& recommendations)
{
    for (const Id id : recommendations) {
        const Recommendation done = draft.study().get<Recommendation>(id);
        if (!done.pfd || !done.stillToCome()) {
            continue;
        }
        const Id became = done.improves == Id::None ? supposeLayer(draft, done) : done.improves;
        if (done.improves != Id::None) {
            supposeUpgrade(draft, done);
        }
        auto& edited = draft.edit<Recommendation>(id);
        edited.became = became;
        edited.status = RecommendationStatus::Completed;
    }
}

} // namespace lopa
