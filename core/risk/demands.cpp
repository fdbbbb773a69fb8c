#include "core/risk/demands.h"

#include <boost/container/flat_map.hpp>
#include <boost/container/small_vector.hpp>

namespace lopa {
namespace {

/// A success case is a second outcome of its scenario's causes, and not a second set of events.
const Cause* originOf(const Study& study, const Scenario& scenario, const Cause& cause)
{
    const auto* parent = study.find<Scenario>(scenario.successOf);
    const Cause* original = parent ? counterpartOf(cause, *parent) : nullptr;
    return original ? original : &cause;
}

} // namespace

Demands demandsOn(const Study& study, const Results& results, const Safeguard& safeguard, Counted counted)
{
    Demands demands;
    boost::container::small_flat_map<Id, double, 16> byEvent;
    const auto add = [&](const Path& path) {
        const auto perYear =
            counted == Counted::KnownInOrder ? path.demandInOrderOn(safeguard) : path.demandOn(safeguard.id);
        const Cause& event = *originOf(study, path.scenario, path.cause);
        double& largest = byEvent[event.initiator == Id::None ? event.id : event.initiator];
        largest = std::max(largest, perYear.value_or(0));
        demands.hasBlank = demands.hasBlank || !perYear;
    };
    for (const Id id : results.scenariosUsing(safeguard.id)) {
        const auto& scenario = study.get<Scenario>(id);
        const ScenarioResult& result = results.of(id);
        for (const Cause& cause : scenario.causes) {
            const Layer* layer = cause.layerOf(safeguard.id);
            if (!layer || !layer->credited() || (counted == Counted::Complete && !result.gap)) {
                continue;
            }
            for (const ReceptorResult& one : result.receptors) {
                add({study, scenario, cause, one.receptor, results.designs()});
            }
            // Until it has a severity, it may be about any receptor.
            for (const Id receptor :
                 result.receptors.empty() ? study.list(Table::Receptors).ids() : IdList()) {
                add({study, scenario, cause, receptor, results.designs()});
            }
        }
    }
    for (const auto& [event, perYear] : byEvent) {
        demands.perYear += perYear;
    }
    return demands;
}

} // namespace lopa
