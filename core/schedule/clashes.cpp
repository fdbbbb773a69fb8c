#include "core/schedule/clashes.h"

#include "core/risk/exposure.h"

namespace lopa {

Neighbours neighboursOf(const Study& study, const Results& results, const Plant& plant, Id equipment)
{
    Neighbours found{inStudyOrder(study, Table::Scenarios,
                                  scenariosRelyingOnAny(study, results, plant.rolesOf(equipment)))};
    for (const Id id : std::as_const(found.scenarios)) {
        const auto& scenario = study.get<Scenario>(id);
        for (const Id other : equipmentOf(scenario)) {
            found.shared[plant.unitOf(other)] << scenario.number;
        }
    }
    found.shared.remove(plant.unitOf(equipment));
    return found;
}

IdList layersOutBeside(const Study& study, const Plant& plant, const Neighbours& neighbours)
{
    IdList out = neighbours.shared.keys();
    out.removeIf([&](Id id) { return !plant.isOut(id) || !study.find<Safeguard>(id); });
    std::ranges::sort(out);
    return out;
}

} // namespace lopa
