#include "core/standing/met_remarks.h"

#include "core/risk/exposure.h"
#include "core/risk/path.h"
#include "core/schema/ipl_criteria.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QString setAsideText(const Situation& situation, const Scenario& scenario, const ErrorTally& errors)
{
    if (errors.waived == 0 && errors.switchedOff == 0) {
        return {};
    }
    QStringList waived;
    for (const Finding& each : errors.waived > 0 ? situation.findings.bearingOn(scenario) : FindingList()) {
        if (!each.open() && each.gravity() == Gravity::Error) {
            waived << briefOf(situation.study, each);
        }
    }
    waived.removeDuplicates();
    return joinFilled({waived.isEmpty() ? QString() : Tr::tr("waived: %1").arg(firstFew(waived, 2)),
                       errors.switchedOff > 0 ? counted(errors.switchedOff, Tr::tr("%1 error switched off"),
                                                        Tr::tr("%1 errors switched off"))
                                              : QString()},
                      "; ");
}

/// These are only warnings, but each may hide a gap.
QString unsettledText(const Study& study, const Scenario& scenario)
{
    QStringList tags;
    for (const Cause& cause : scenario.causes) {
        for (const Layer& layer : cause.layers) {
            if (layer.credited() && !criteriaAnswered(layer, std::nullopt).isEmpty()) {
                tags << study.get<Safeguard>(layer.safeguard).tag;
            }
        }
    }
    const bool understates = !causesUnderstatedBy(study, scenario).isEmpty();
    if (tags.isEmpty() && !understates) {
        return {};
    }
    tags.removeDuplicates();
    return joinFilled(
        {tags.isEmpty() ? QString() : Tr::tr("not confirmed: %1").arg(firstFew(tags, 2)),
         understates
             ? Tr::tr("fewer or rarer causes than %1").arg(study.get<Scenario>(scenario.successOf).number)
             : QString()},
        "; ");
}

/// Whether the high-demand cap is credited at this safeguard.
bool isCappedAt(const Situation& situation, const Scenario& scenario, Id safeguard)
{
    const auto caps = [safeguard](const Step& step) {
        return step.cappedTo && step.layer->safeguard == safeguard;
    };
    for (const ReceptorResult& each : situation.results.of(scenario.id).receptors) {
        for (const Cause& cause : scenario.causes) {
            if (std::ranges::any_of(Path{situation.study, scenario, cause, each.receptor}.steps(), caps)) {
                return true;
            }
        }
    }
    return false;
}

/// Where a blank, or the order of some layers, may be hiding demands that would undo its result.
QString hiddenDemandsText(const Situation& situation, const Scenario& scenario)
{
    const Study& study = situation.study;
    QStringList parts;
    for (const Finding& each :
         study.rules().highDemandCap ? situation.findings.of(scenario.id) : FindingList()) {
        if (each.rule == Rule::LayerOrder && each.open() && isCappedAt(situation, scenario, each.safeguard)) {
            parts << Tr::tr("%1 is capped ahead of a layer that acts first").arg(tagOf(study, each));
        }
    }
    const auto inDoubt = [&situation](Id id) {
        return situation.findings.demandDoubtOn(id) != DemandDoubt::None;
    };
    for (const Id id : equipmentOf(scenario, inDoubt)) {
        parts << demandRemark(study.get<Safeguard>(id), situation.findings.demandDoubtOn(id));
    }
    parts.removeDuplicates();
    return parts.join(u"; ");
}

} // namespace

QString remarksOnMet(const Situation& situation, const Scenario& scenario, const ErrorTally& errors)
{
    return joinFilled({setAsideText(situation, scenario, errors), unsettledText(situation.study, scenario),
                       hiddenDemandsText(situation, scenario)},
                      "; ");
}

} // namespace lopa
