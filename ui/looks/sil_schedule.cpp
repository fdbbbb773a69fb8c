#include "ui/looks/sil_schedule.h"

#include "core/sif/sil.h"
#include "core/standing/statements.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

IdList scheduledSafeguards(const Study& study)
{
    IdList ids;
    for (const Safeguard& each : study.all<Safeguard>()) {
        if (each.isSif() || each.toBeDetermined) {
            ids << each.id;
        }
    }
    return ids;
}

QList<Composition::Column> scheduleColumns()
{
    return {{Tr::tr("SIF"), 14},
            {Tr::tr("Required"), 14},
            {Tr::tr("Governing scenario"), 16, false, true},
            {Tr::tr("Demand mode"), 11},
            {Tr::tr("Achieved"), 18}};
}

QList<CellLook> scheduleCells(const Situation& situation, const Safeguard& safeguard)
{
    const Study& study = situation.study;
    const Requirement requirement = requirementOf(study, situation.results, safeguard.id);
    const auto* governing = study.find<Scenario>(requirement.governingScenario);
    const QString mode = requirement.highDemand() ? Tr::tr("High") : Tr::tr("Low");
    return {{.text = safeguard.tag, .detail = safeguard.description, .bold = true},
            requiredLook(situation, safeguard, requirement),
            governing
                ? CellLook{.text = governing->number, .detail = governing->consequence, .mostDetailLines = 2}
                : CellLook(),
            requirement.demandPerYear
                ? CellLook{mode, joinFilled({Tr::tr("%1 a year").arg(demandRateText(requirement)),
                                             demandDoubtText(requirement)},
                                            ". ")}
                : CellLook(),
            achievedLook(situation, safeguard, requirement)};
}

CellLook achievedLook(const Situation& situation, const Safeguard& safeguard, const Requirement& requirement)
{
    CellLook look{.text = achievedText(situation.study.rules(), safeguard, requirement), .bold = true};
    if (const auto statement = statementOf(situation, safeguard, requirement)) {
        look.with(markOf(statement->standing)).detail = statement->text();
    }
    return look;
}

CellLook requiredLook(const Situation& situation, const Safeguard& safeguard, const Requirement& requirement)
{
    if (requirement.governingScenario == Id::None) {
        return {.text = Tr::tr("No complete scenario credits it"), .tone = Tone::Muted};
    }
    CellLook look{.text = requirementText(situation.study, safeguard, requirement),
                  .detail = requirementCaveat(situation, safeguard),
                  .bold = true};
    if (!look.detail.isEmpty()) {
        look.with(markOf(Standing::Doubtful));
    }
    return look;
}

} // namespace lopa
