#include "core/edits/recommendation_edits.h"

#include "core/edits/layer_edits.h"
#include "core/edits/record_edits.h"
#include "core/edits/scenario_edits.h"
#include "core/schema/names.h"
#include "core/study/follow_up.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

void recommend(Draft& draft, Id scenario, const QString& text)
{
    const IdList& ids = draft.study().list(Table::Recommendations).ids();
    auto& added = draft.edit<Recommendation>(
        addRecord(draft, Table::Recommendations, ids.isEmpty() ? Id::None : ids.back()).id);
    added.text = text.trimmed();
    added.scenarios = {scenario};
    draft.note(Tr::tr("%1 is on the Actions page.").arg(added.number));
}

void completeAsSafeguard(Draft& draft, Id recommendation, const NewSafeguard& made)
{
    const QString& tag = made.tag;

    // Crediting an existing one again would count it twice.
    if (findByName<Safeguard>(draft.study(), tag)) {
        throw Error(
            Tr::tr("%1 is in the register already. Give the new safeguard a tag of its own.").arg(tag));
    }
    auto& done = draft.edit<Recommendation>(recommendation);
    if (const auto* earlier = draft.study().find<Safeguard>(done.became)) {
        throw Error(Tr::tr("%1 has become %2 already. To correct the tag, rename that.")
                        .arg(done.number, earlier->tag));
    }
    if (done.status == RecommendationStatus::Rejected) {
        throw Error(Tr::tr("%1 was rejected. Reopen it first.").arg(done.number));
    }
    auto& safeguard = draft.edit<Safeguard>(ensureSafeguard(draft, tag));
    safeguard.description = done.text;
    safeguard.pfd = done.pfd;
    safeguard.type = made.type.value_or(SafeguardType::Other);
    safeguard.testIntervalYears = made.intervalYears;
    safeguard.receptors = done.receptors;
    const bool credited =
        made.type && made.intervalYears &&
        std::ranges::all_of(made.criteria, [](std::optional<bool> answer) { return answer == true; });
    for (const Id id : std::as_const(done.scenarios)) {
        const std::vector<Cause> causes = draft.study().get<Scenario>(id).causes;
        for (const Cause& cause : causes) {
            if (actsOn(done.causes, cause.id)) {
                Layer& layer = ensureLayer(draft, scenarioAddress(id, cause.id), safeguard.id);
                layer.status = credited ? LayerStatus::Credited : LayerStatus::Undecided;
                for (size_t i = 0; i < iplCriteria.size(); ++i) {
                    layer.*iplCriteria.at(i) = made.criteria.at(i);
                }
            }
        }
    }
    QString hazards = Tr::tr("It brings no hazards of its own.");
    if (!made.hazard.isEmpty()) {
        const Address cause = addScenario(draft, done.scenarios.value(0));
        draft.edit<Scenario>(cause.top).consequence = made.hazard;
        draft.editNested<Cause>(cause).description = Tr::tr("%1 acts when it should not").arg(safeguard.tag);
        hazards = Tr::tr("Its own hazard is scenario %1.").arg(draft.study().get<Scenario>(cause.top).number);
    }
    done.became = safeguard.id;
    done.status = RecommendationStatus::Completed;
    done.resolution = joinFilled(
        {done.resolution, (credited ? Tr::tr("Credited as %1.") : Tr::tr("Listed as %1.")).arg(safeguard.tag),
         hazards},
        " ");
    if (!credited) {
        draft.note(Tr::tr("%1 is undecided, and gives no credit yet.").arg(safeguard.tag));
    }
    draft.note(hazards);
}

void rejectRecommendation(Draft& draft, Id recommendation, const QString& reason)
{
    auto& rejected = draft.edit<Recommendation>(recommendation);
    rejected.status = RecommendationStatus::Rejected;
    rejected.resolution = reason.trimmed();
}

} // namespace lopa
