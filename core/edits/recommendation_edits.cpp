#include "core/edits/recommendation_edits.h"

#include "core/edits/layer_edits.h"
#include "core/edits/record_edits.h"
#include "core/edits/scenario_edits.h"
#include "core/risk/exposure.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/sif/sil.h"
#include "core/study/follow_up.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <QRegularExpression>

namespace lopa {
namespace {

/// Taken for a new layer, the upgrade of a trip would be multiplied on top of that trip.
IdList askWhatIsImproved(Draft& draft, Id scenario)
{
    IdList sifs;
    QStringList choices;
    for (const Id id : equipmentOf(draft.study().get<Scenario>(scenario))) {
        if (const auto* safeguard = draft.study().find<Safeguard>(id); safeguard && safeguard->isSif()) {
            sifs << id;
            choices << Tr::tr("It improves %1").arg(safeguard->tag);
        }
    }
    const auto chosen = sifs.isEmpty() ? std::nullopt
                                       : draft.choose(Tr::tr("Does it improve a SIF that is there?"),
                                                      choices << Tr::tr("No, it is something further"));
    return chosen ? sifs.mid(*chosen, 1) : IdList();
}

} // namespace

Id recommend(Draft& draft, Id scenario, const QString& text)
{
    const IdList& ids = draft.study().list(Table::Recommendations).ids();
    auto& added = draft.edit<Recommendation>(
        addRecord(draft, Table::Recommendations, ids.isEmpty() ? Id::None : ids.back()).id);
    added.text = text.trimmed();
    added.scenarios = {scenario};
    IdList named = equipmentOf(draft.study().get<Scenario>(scenario));
    named.removeIf([&](Id id) {
        return !draft.study().find<Safeguard>(id) || !mentionsTag(text, draft.study().get<Safeguard>(id).tag);
    });
    static const QRegularExpression sil(R"(\bSIL[ -]?[1-4]\b)", QRegularExpression::CaseInsensitiveOption);
    if (text.count(sil) == 1) {
        added.pfd = worstPfdOfSil(sil.match(text).captured());
    }
    if (named.size() != 1) {
        named = askWhatIsImproved(draft, scenario);
    }
    if (named.size() == 1) {
        added.improves = named.front();
        draft.note(Tr::tr("%1 is taken to improve %2, and not to add a layer.")
                       .arg(added.number, draft.study().get<Safeguard>(added.improves).tag));
    }
    return added.id;
}

void completeImprovement(Draft& draft, Id recommendation, const QString& basis)
{
    auto& done = draft.edit<Recommendation>(recommendation);
    auto& safeguard = draft.edit<Safeguard>(done.improves);
    if (done.status == RecommendationStatus::Rejected || done.became != Id::None) {
        throw Error(Tr::tr("%1 is %2 already.").arg(done.number, labelOf(done.status).toLower()));
    }
    if (done.pfd && (!safeguard.design.empty() ? safeguard.pfd > done.pfd
                                               : creditedPfd(safeguard).value.value_or(1) > *done.pfd)) {
        safeguard.pfd = done.pfd;
        safeguard.toBeDetermined = false;
        safeguard.justification = done.number + ": " + basis.trimmed();
        // What verified the old function says nothing of the new one.
        safeguard.verification.clear();
        draft.note(Tr::tr("%1 is now claimed at %2, wherever it is used.")
                       .arg(safeguard.tag, statedScientific(*done.pfd)));
    }
    if (!safeguard.design.empty()) {
        draft.note(Tr::tr("No more is credited than its design gives, so bring that up to date."));
    }
    done.became = safeguard.id;
    done.status = RecommendationStatus::Completed;
    done.resolution = joinFilled({done.resolution, basis.trimmed()}, " ");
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
    if (const auto* improved = draft.study().find<Safeguard>(done.improves)) {
        throw Error(Tr::tr("%1 improves %2, and adds no layer.").arg(done.number, improved->tag));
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
