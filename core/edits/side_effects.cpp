#include "core/edits/side_effects.h"

#include "core/checks/waivers.h"
#include "core/edits/approval.h"
#include "core/edits/equipment_effects.h"
#include "core/edits/event_edits.h"
#include "core/edits/screening_edits.h"
#include "core/study/follow_up.h"
#include "core/study/library_entry.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

void signExclusions(Draft& draft, const Study& before, const QString& author, QDate today)
{
    for (const Id id : draft.touched(Table::Scenarios)) {
        const auto* old = before.find<Scenario>(id);
        const auto* now = draft.study().find<Scenario>(id);
        if (!now || now == old) {
            continue;
        }
        for (Cause& cause : draft.edit<Scenario>(id).causes) {
            for (Layer& layer : cause.layers) {
                const auto* was =
                    old ? static_cast<const Layer*>(findWithin(schemaOf<Scenario>(), *old, layer.id).record)
                        : nullptr;
                // A copied or moved exclusion is still the decision of whoever made it.
                const bool decided =
                    was ? was->status != layer.status || was->justification != layer.justification
                        : layer.excludedBy.isEmpty();
                if (decided) {
                    layer.excludedBy = layer.status == LayerStatus::Excluded ? author : QString();
                    layer.excludedOn = layer.status == LayerStatus::Excluded ? today : QDate();
                }
            }
        }
    }
}

void expectReasonsForRejections(const Draft& draft, const Study& before)
{
    const auto lacksReason = [](const Recommendation* each) {
        return each && each->status == RecommendationStatus::Rejected && each->resolution.trimmed().isEmpty();
    };
    for (const Id id : draft.touched(Table::Recommendations)) {
        if (lacksReason(draft.study().find<Recommendation>(id)) &&
            !lacksReason(before.find<Recommendation>(id))) {
            throw Error(Tr::tr("A rejection needs a reason, which is kept as its resolution."));
        }
    }
}

void markEditedEntries(Draft& draft, const Study& before)
{
    for (const Id id : draft.touched(Table::Library)) {
        const auto* old = before.find<LibraryEntry>(id);
        const auto* now = draft.study().find<LibraryEntry>(id);
        if (old && now && !old->edited && now->source == old->source && !now->source.isEmpty() &&
            now->figures() != old->figures()) {
            draft.note(Tr::tr("%1 is now cited as the site's, and not as its source's.").arg(now->key));
            draft.edit<LibraryEntry>(id).edited = true;
        }
    }
}

/// An older waiver does not say what severity it was given at, so it is told before that is lost.
void rememberSeverities(Draft& draft, const Study& before)
{
    for (const Waiver& waiver : before.all<Waiver>()) {
        const auto* old = before.find<Scenario>(waiver.scenario);
        const auto* now = draft.study().find<Scenario>(waiver.scenario);
        if (!waiver.severities.empty() || !old || !now || !draft.study().find<Waiver>(waiver.id) ||
            (old == now && draft.touched(Table::Receptors).isEmpty())) {
            continue;
        }
        if (auto then = severitiesOf(before, *old); hasSeverityRisen(then, draft.study(), *now)) {
            std::erase_if(then, [&draft](const WaivedSeverity& each) {
                return !draft.study().find<Receptor>(each.receptor);
            });
            for (WaivedSeverity& each : then) {
                each.id = draft.newId();
            }
            draft.edit<Waiver>(waiver.id).severities = then;
        }
    }
}

/// An upgrade that is multiplied on top of what it replaces would close gaps that stay open.
void noteAddedLayers(Draft& draft, const Study& before)
{
    for (const Id id : draft.touched(Table::Recommendations)) {
        const auto* old = before.find<Recommendation>(id);
        const auto* now = draft.study().find<Recommendation>(id);
        if (old && now && now->pfd && !old->pfd && now->improves == Id::None) {
            draft.note(
                Tr::tr(
                    "%1 counts as a further layer. If it upgrades a safeguard, name that under “Improves”.")
                    .arg(now->number));
        }
    }
}

} // namespace

void addSideEffects(Draft& draft, const Study& before, const Results& results, const QString& author,
                    QDate today)
{
    expectReasonsForRejections(draft, before);
    followEquipmentEdits(draft, before, results, today);
    followEventEdits(draft, before, today);
    followScreeningEdits(draft, before);
    markEditedEntries(draft, before);
    noteAddedLayers(draft, before);
    rememberSeverities(draft, before);
    signExclusions(draft, before, author, today);
    followApprovals(draft, before, results, author, today);
}

} // namespace lopa
