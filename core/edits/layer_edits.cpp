#include "core/edits/layer_edits.h"

#include "core/risk/path.h"
#include "core/schema/ipl_criteria.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

#include "core/edits/decisions.h"

namespace lopa {
namespace {

/// Those with another layer that takes the safeguard's own PFD.
qsizetype scenariosFollowing(const Study& study, const Layer& layer, Id except = Id::None)
{
    return std::ranges::count_if(study.all<Scenario>(), [&](const Scenario& scenario) {
        return scenario.id != except && std::ranges::any_of(scenario.causes, [&layer](const Cause& cause) {
                   const Layer* other = cause.layerOf(layer.safeguard);
                   return other && other->id != layer.id && other->credited() && !other->pfd;
               });
    });
}

bool isForEverywhere(Draft& draft, const Address& address, const Layer& layer, double pfd)
{
    const auto& safeguard = draft.study().get<Safeguard>(layer.safeguard);
    const auto own = creditedPfd(safeguard).value;
    QStringList choices{Tr::tr("Everywhere: %1 would move")
                            .arg(counted(1 + scenariosFollowing(draft.study(), layer, address.top),
                                         Tr::tr("%1 scenario"), Tr::tr("%1 scenarios"))),
                        Tr::tr("This cause only")};
    // The first choice is the one that a hasty Enter takes, so it is the one that gives less credit.
    const bool better = pfd < own.value_or(1);
    if (better) {
        choices.swapItemsAt(0, 1);
    }
    return draft.choose(Tr::tr("%1 has %2 in the register. Where does %3 hold?")
                            .arg(safeguard.tag, own ? statedScientific(*own) : Tr::tr("no PFD"),
                                 statedScientific(pfd)),
                        choices) == (better ? 1 : 0);
}

} // namespace

void setStatus(Layer& layer, LayerStatus status)
{
    if ((layer.status == LayerStatus::Excluded) != (status == LayerStatus::Excluded)) {
        layer.justification.clear();
    }
    layer.status = status;
}

Layer& ensureLayer(Draft& draft, const Address& cause, Id safeguard, int position)
{
    auto& layers = draft.editNested<Cause>(cause).layers;
    if (const auto found = std::ranges::find(layers, safeguard, &Layer::safeguard); found != layers.end()) {
        return *found;
    }
    Layer& added = *layers.emplace(position < 0 || position > std::ssize(layers) ? layers.end()
                                                                                 : layers.begin() + position);
    added.id = draft.newId();
    added.safeguard = safeguard;
    added.receptors = startingReceptors(draft.study(), safeguard);
    return added;
}

IdList startingReceptors(const Study& study, Id safeguard)
{
    if (const IdList& own = study.get<Safeguard>(safeguard).receptors; !own.isEmpty()) {
        return own;
    }
    for (const Scenario& scenario : study.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            if (const Layer* layer = cause.layerOf(safeguard); layer && !layer->receptors.isEmpty()) {
                return layer->receptors;
            }
        }
    }
    return {};
}

void creditAt(Draft& draft, const Address& layer, double pfd)
{
    auto& edited = draft.editNested<Layer>(layer);
    setStatus(edited, LayerStatus::Credited);
    const auto& safeguard = draft.study().get<Safeguard>(edited.safeguard);
    const auto own = creditedPfd(safeguard).value;
    if (std::exchange(edited.pfd, std::nullopt) == pfd && own != pfd && !safeguard.toBeDetermined) {
        edited.pfd = pfd;
        return;
    }
    if (own == pfd && !safeguard.toBeDetermined) {
        return;
    }
    if (safeguard.toBeDetermined || (!own && scenariosFollowing(draft.study(), edited) == 0) ||
        isForEverywhere(draft, layer, edited, pfd)) {
        auto& everywhere = draft.edit<Safeguard>(safeguard.id);
        everywhere.pfd = pfd;
        everywhere.toBeDetermined = false;
        return;
    }
    edited.pfd = pfd;
    draft.note(
        Tr::tr("%1 is for this cause only; the register has %2 for %3.")
            .arg(statedScientific(pfd), own ? statedScientific(*own) : Tr::tr("no PFD"), safeguard.tag));
}

void excludeFor(Layer& layer, const QString& reason, const QList<StockReason>& stock)
{
    setStatus(layer, LayerStatus::Excluded);
    layer.justification = reason.trimmed();
    for (const StockReason& each : stock) {
        if (layer.justification.startsWith(each.text, Qt::CaseInsensitive)) {
            layer.*each.fails = false;
        }
    }
}

void confirmLayer(Layer& layer)
{
    if (const auto denied = criteriaAnswered(layer, false); !denied.isEmpty()) {
        throw Error(Tr::tr("The team answered that it is not %1. If that has changed, change the answer in "
                           "its details (F4), and give the reason.")
                        .arg(wordsOf(denied).join(Tr::tr(" or "))));
    }
    for (const Criterion criterion : iplCriteria) {
        layer.*criterion = true;
    }
}

void putOnAllCauses(Draft& draft, const Address& layer)
{
    const Layer model = draft.editNested<Layer>(layer);
    const Scenario scenario = draft.study().get<Scenario>(layer.top);
    for (const Cause& cause : scenario.causes) {
        const Layer* listed = cause.layerOf(model.safeguard);
        if (listed && listed->status != LayerStatus::Undecided) {
            continue;
        }
        auto& copy = draft.editNested<Layer>(layerFor(draft, layer.child(cause.id), model.safeguard));
        copy.status = model.status;
        copy.receptors = model.receptors;
        copy.justification = model.credited() ? copy.justification : model.justification;
        // A No goes with it. A Yes is asked of each cause.
        for (const Criterion criterion : iplCriteria) {
            if (model.*criterion == false && !(copy.*criterion).has_value()) {
                copy.*criterion = false;
            }
        }
    }
}

} // namespace lopa
