#pragma once

#include "core/risk/losses.h"
#include "core/risk/results.h"

namespace lopa {

// What the scenarios lose while a safeguard is out of service.

/// The scenarios that credit a safeguard or name an initiator, in order of id.
IdList scenariosRelyingOn(const Study& study, const Results& results, Id equipment);
/// Those of any of them, each once and in no order.
IdList scenariosRelyingOnAny(const Study& study, const Results& results, const IdList& equipment);
/// The safeguards that a scenario credits and the initiators that it names, each once.
IdList equipmentOf(const Scenario& scenario);
/// Those of them that pass a test. Mostly none do, and then it costs little.
template <class Test>
IdList equipmentOf(const Scenario& scenario, const Test& passes)
{
    IdList found;
    const auto add = [&](Id id) {
        if (id != Id::None && passes(id) && !found.contains(id)) {
            found << id;
        }
    };
    for (const Cause& cause : scenario.causes) {
        add(cause.initiator);
        for (const Layer& layer : cause.layers) {
            add(layer.credited() ? layer.safeguard : Id::None);
        }
    }
    return found;
}
ScenarioResult assessWithout(const Study& study, const Scenario& scenario, const Losses& losses);
/// The largest over the receptors of the two gaps, weighted by the share of the time spent in `during`.
std::optional<double> averageGap(const ScenarioResult& usual, const ScenarioResult& during, double share);
/// The credited layers that are left to each cause which loses one: "LAH-1, PSV-2", "Cause 1: none; cause 2:
/// PSV-2".
QString remainingLayersText(const Study& study, const Scenario& scenario, const Losses& losses);

} // namespace lopa
