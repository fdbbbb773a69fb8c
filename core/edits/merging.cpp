#include "core/edits/merging.h"

#include "core/edits/design_edits.h"
#include "core/edits/removal.h"
#include "core/risk/scenario_result.h"
#include "core/sif/tolerance.h"
#include "core/study/follow_up.h"
#include "core/study/operations.h"
#include "core/study/reliability_data.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// Returns whether the cause had to keep a value of its own.
bool moveLayer(Cause& cause, const Safeguard& duplicate, const Safeguard& kept)
{
    const auto layer = std::ranges::find(cause.layers, duplicate.id, &Layer::safeguard);
    const auto twin = std::ranges::find(cause.layers, kept.id, &Layer::safeguard);
    // One device is one layer. Where the two decisions differ, the one that gives no credit stands.
    if (twin != cause.layers.end() && (twin->status == LayerStatus::Excluded || layer->credited())) {
        cause.layers.erase(layer);
        return false;
    }
    const double before = creditedPfd(duplicate, &*layer).value.value_or(1);
    const bool better = layer->credited() && creditedPfd(kept, &*layer).value.value_or(1) < before;
    if (better) {
        layer->pfd = before;
    }
    layer->safeguard = kept.id;
    if (twin != cause.layers.end()) {
        cause.layers.erase(twin);
    }
    return better;
}

bool moveInitiator(const Study& study, Cause& cause, Id kept)
{
    const auto before = frequencyOf(study, cause).perYear;
    cause.initiator = kept;
    const bool better = before && frequencyOf(study, cause).perYear < before;
    if (better) {
        cause.frequency = before;
    }
    return better;
}

/// Equal PFDs can still differ in effect, as when only one of the two is under the high-demand cap.
void refuseIfAnyGains(const Study& before, const Study& after)
{
    for (const Scenario& scenario : after.all<Scenario>()) {
        const auto& old = before.get<Scenario>(scenario.id);
        if (const auto gap = &old == &scenario ? std::nullopt : assess(before, old).gap;
            gap && !atLeast(assess(after, scenario).gap.value_or(*gap), *gap)) {
            throw Error(Tr::tr("Scenario %1 would gain credit. Make the two entries agree first.")
                            .arg(scenario.number));
        }
    }
}

template <class R>
void moveRecords(Draft& draft, const Study& before, Id duplicate, Id kept)
{
    for (const R& record : before.all<R>()) {
        if (record.equipment() == duplicate) {
            draft.edit<R>(record.id).setEquipment(kept, record.initiator == duplicate);
        }
    }
}

void mergeComponents(Draft& draft, const Safeguard& duplicate, Id kept)
{
    QStringList& components = draft.edit<Safeguard>(kept).components;
    for (const QString& component : duplicate.components) {
        if (std::ranges::none_of(components,
                                 [&](const QString& known) { return sameTag(known, component); })) {
            components << component;
        }
    }
}

} // namespace

void mergeEquipment(Draft& draft, Table table, Id duplicate, Id kept)
{
    if (duplicate == kept) {
        throw Error(Tr::tr("Choose another tag to merge it into."));
    }
    const Study before = draft.study();
    QStringList keptOwnValue;
    for (const Scenario& scenario : before.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            if (!cause.layerOf(duplicate) && cause.initiator != duplicate) {
                continue;
            }
            auto& edited = draft.editNested<Cause>(Address::of(scenario).child(cause.id));
            if (table == Table::Safeguards
                    ? moveLayer(edited, before.get<Safeguard>(duplicate), before.get<Safeguard>(kept))
                    : moveInitiator(before, edited, kept)) {
                keptOwnValue << scenario.number;
            }
        }
    }
    moveRecords<Impairment>(draft, before, duplicate, kept);
    moveRecords<LoggedTest>(draft, before, duplicate, kept);
    moveRecords<PlantEvent>(draft, before, duplicate, kept);
    for (const Recommendation& recommendation : before.all<Recommendation>()) {
        if (recommendation.became == duplicate) {
            draft.edit<Recommendation>(recommendation.id).became = kept;
        }
        if (recommendation.improves == duplicate) {
            draft.edit<Recommendation>(recommendation.id).improves = kept;
        }
    }
    for (const Population& population : before.all<Population>()) {
        if (population.safeguards.contains(duplicate) && !population.safeguards.contains(kept)) {
            draft.edit<Population>(population.id).safeguards << kept;
        }
    }
    if (table == Table::Safeguards) {
        mergeComponents(draft, before.get<Safeguard>(duplicate), kept);
    }
    if (table == Table::Safeguards && before.get<Safeguard>(kept).specification.empty()) {
        for (const Clause& clause : before.get<Safeguard>(duplicate).specification) {
            specify(draft, kept, clause.topic, clause.text);
        }
    }
    removeRecords(draft, {{table, duplicate, duplicate}});
    refuseIfAnyGains(before, draft.study());
    draft.note(Tr::tr("Merged. What else the duplicate's entry held is in the history."));
    keptOwnValue.removeDuplicates();
    if (!keptOwnValue.isEmpty()) {
        draft.note(
            Tr::tr("These scenarios keep the worse value that they had: %1.").arg(firstFew(keptOwnValue)));
    }
}

} // namespace lopa
