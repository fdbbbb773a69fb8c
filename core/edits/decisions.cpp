#include "core/edits/decisions.h"

#include "core/edits/cell_syntax.h"
#include "core/edits/layer_edits.h"
#include "core/edits/layer_syntax.h"
#include "core/edits/removal.h"
#include "core/edits/scenario_edits.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

Address causeOf(Draft& draft, const Address& row)
{
    const auto& causes = draft.study().get<Scenario>(row.top).causes;
    if (row.id == Id::None) {
        // The cells of a pasted row come one by one, and are for one cause.
        return !causes.empty() && draft.isNew(causes.back().id) ? row.child(causes.back().id)
                                                                : addCause(draft, row.top);
    }
    if (row.id != row.top) {
        return row;
    }
    return causes.empty() ? addCause(draft, row.top) : row.child(causes.front().id);
}

const Layer* layerIn(const Study& study, const Address& row, Id safeguard)
{
    const Cause* cause = findById(study.get<Scenario>(row.top).causes, row.id);
    return cause ? cause->layerOf(safeguard) : nullptr;
}

IdList safeguardsOf(const Scenario& scenario)
{
    IdList order;
    for (const Cause& cause : scenario.causes) {
        qsizetype next = order.size();
        for (const Layer& layer : cause.layers | std::views::reverse) {
            if (order.contains(layer.safeguard)) {
                next = order.indexOf(layer.safeguard);
            } else {
                order.insert(next, layer.safeguard);
            }
        }
    }
    return order;
}

Address layerFor(Draft& draft, const Address& row, Id safeguard)
{
    const Address cause = causeOf(draft, row);
    if (const Layer* listed = layerIn(draft.study(), cause, safeguard)) {
        return cause.child(listed->id);
    }
    const Scenario scenario = draft.study().get<Scenario>(row.top);
    const IdList order = safeguardsOf(scenario);
    const auto& layers = draft.editNested<Cause>(cause).layers;
    const auto later = std::ranges::find_if(layers, [&](const Layer& layer) {
        return order.indexOf(layer.safeguard) > order.indexOf(safeguard);
    });
    Layer& added = ensureLayer(draft, cause, safeguard, static_cast<int>(later - layers.begin()));
    for (const Cause& other : scenario.causes) {
        if (const Layer* sibling = other.layerOf(safeguard)) {
            added.receptors = sibling->receptors;
            // A better PFD than the register's was argued for that cause alone.
            if (sibling->pfd > draft.study().get<Safeguard>(safeguard).pfd) {
                added.pfd = sibling->pfd;
            }
            break;
        }
    }
    return cause.child(added.id);
}

void decide(Draft& draft, const Address& row, Id safeguard, const QString& text, const Lexicon& lexicon)
{
    if (QString typed = text.trimmed(); !typed.isEmpty()) {
        const bool all = takeAllCauses(typed);
        const Address layer = layerFor(draft, row, safeguard);
        enterDecision(draft, layer, typed, lexicon);
        if (all) {
            putOnAllCauses(draft, layer);
        }
    } else if (const Layer* listed = layerIn(draft.study(), row, safeguard)) {
        removeRecords(draft, {row.child(listed->id)});
    }
}

void creditLayer(Draft& draft, const Address& row, Id safeguard)
{
    auto& layer = draft.editNested<Layer>(layerFor(draft, row, safeguard));
    if (layer.status == LayerStatus::Excluded) {
        draft.note(Tr::tr("It had been excluded as “%1”.").arg(shortened(layer.justification)));
    }
    setStatus(layer, LayerStatus::Credited);
}

void excludeLayer(Draft& draft, const Address& row, Id safeguard, const QString& reason,
                  const QList<StockReason>& stock)
{
    if (reason.trimmed().isEmpty()) {
        throw Error(Tr::tr("An exclusion needs a reason. Esc leaves the safeguard as it was."));
    }
    excludeFor(draft.editNested<Layer>(layerFor(draft, row, safeguard)), reason, stock);
}

} // namespace lopa
