#include "core/edits/determination_edits.h"

#include "core/risk/determination.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {

void markToBeDetermined(Draft& draft, Id safeguard)
{
    auto& marked = draft.edit<Safeguard>(safeguard);
    if (marked.pfd) {
        draft.choose(
            Tr::tr("%1 has a PFD of %2. Esc keeps it.").arg(marked.tag, statedScientific(*marked.pfd)),
            {Tr::tr("Determine it afresh, wherever it is used")});
        draft.note(Tr::tr("%1 no longer has its PFD of %2, wherever it is used.")
                       .arg(marked.tag, statedScientific(*marked.pfd)));
    }
    marked.toBeDetermined = true;
    marked.pfd.reset();
    marked.type = marked.type == SafeguardType::Other ? SafeguardType::Sif : marked.type;
}

void adoptRequiredPfd(Draft& draft, const Results& results, Id safeguard)
{
    const Study before = draft.study();
    const auto& old = before.get<Safeguard>(safeguard);
    const Requirement requirement = requirementOf(before, results, safeguard);
    if (!old.toBeDetermined) {
        throw Error(
            Tr::tr("%1 has its PFD already. To determine it afresh, type “?” in its cell.").arg(old.tag));
    }
    if (!requirement.pfd) {
        throw Error(requirement.canClose.has_value()
                        ? Tr::tr("No PFD of %1 closes the gap of scenario %2.")
                              .arg(old.tag, before.get<Scenario>(requirement.governingScenario).number)
                        : Tr::tr("No complete scenario credits %1 yet.").arg(old.tag));
    }
    auto& adopted = draft.edit<Safeguard>(safeguard);
    adopted.toBeDetermined = false;
    adopted.pfd = adoptablePfd(*requirement.pfd);
    adopted.justification = Tr::tr("Required by scenario %1; its design must achieve it")
                                .arg(before.get<Scenario>(requirement.governingScenario).number);
    for (const Id id : results.scenariosUsing(safeguard)) {
        const auto& scenario = before.get<Scenario>(id);
        for (const Cause& cause : scenario.causes) {
            if (const Layer* layer = cause.layerOf(safeguard); layer && layer->pfd) {
                draft.editNested<Layer>(Address::of(scenario).child(layer->id)).pfd.reset();
            }
        }
    }
    draft.note(Tr::tr("%1 is to achieve %2.").arg(old.tag, requirementText(before, old, requirement)));
}

void adoptRequirement(Draft& draft, const Situation& situation, Id safeguard)
{
    adoptRequiredPfd(draft, situation.results, safeguard);
    if (const QString caveat = requirementCaveat(situation, situation.study.get<Safeguard>(safeguard));
        !caveat.isEmpty()) {
        draft.note(caveat + u'.');
    }
}

} // namespace lopa
