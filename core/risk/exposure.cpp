#include "core/risk/exposure.h"

#include "core/schema/value_text.h"
#include "core/text/tr.h"

namespace lopa {

IdList scenariosRelyingOn(const Study& study, const Results& results, Id equipment)
{
    IdList scenarios = results.scenariosUsing(equipment);
    scenarios.removeIf([&](Id id) {
        return std::ranges::none_of(study.get<Scenario>(id).causes, [equipment](const Cause& cause) {
            const Layer* layer = cause.layerOf(equipment);
            return cause.initiator == equipment || (layer && layer->credited());
        });
    });
    return scenarios;
}

IdList scenariosRelyingOnAny(const Study& study, const Results& results, const IdList& equipment)
{
    QSet<Id> scenarios;
    for (const Id each : equipment) {
        for (const Id id : scenariosRelyingOn(study, results, each)) {
            scenarios << id;
        }
    }
    return scenarios.values();
}

IdList equipmentOf(const Scenario& scenario)
{
    return equipmentOf(scenario, [](Id /*any*/) { return true; });
}

ScenarioResult assessWithout(const Study& study, const Scenario& scenario, const Losses& losses)
{
    Scenario without = scenario;
    for (Cause& cause : without.causes) {
        std::erase_if(cause.layers,
                      [&losses](const Layer& layer) { return losses.out.contains(layer.safeguard); });
    }
    return assess(study, without, {}, losses.degraded);
}

std::optional<double> averageGap(const ScenarioResult& usual, const ScenarioResult& during, double share)
{
    if (!usual.gap || !during.gap) {
        return std::nullopt;
    }
    double largest = 0;
    for (const ReceptorResult& each : usual.receptors) {
        largest =
            std::max(largest, std::lerp(*each.gap, *during.of(each.receptor)->gap, std::min(share, 1.0)));
    }
    return largest;
}

QString remainingLayersText(const Study& study, const Scenario& scenario, const Losses& losses)
{
    const IdList& out = losses.out;
    QStringList parts;
    for (const Cause& cause : scenario.causes) {
        QStringList tags;
        bool affected = out.contains(cause.initiator);
        for (const Layer& layer : cause.layers) {
            const bool degraded = findById(losses.degraded, layer.safeguard) != nullptr;
            affected = affected || (layer.credited() && (degraded || out.contains(layer.safeguard)));
            if (!layer.credited() || out.contains(layer.safeguard)) {
                continue;
            }
            const QString tag = (degraded ? Tr::tr("%1 with a channel out") : QString("%1"))
                                    .arg(study.get<Safeguard>(layer.safeguard).tag);
            tags << (layer.receptors.isEmpty()
                         ? tag
                         : Tr::tr("%1 (%2 only)")
                               .arg(tag, displayText(study, fieldOf<&Layer::receptors>(), layer.receptors)));
        }
        const QString left = tags.isEmpty() ? Tr::tr("no layer") : tags.join(", ");
        if (affected) {
            parts << (scenario.causes.size() == 1
                          ? left
                          : Tr::tr("Cause %1: %2")
                                .arg(QString::number(indexById(scenario.causes, cause.id) + 1), left));
        }
    }
    return parts.join("; ");
}

} // namespace lopa
