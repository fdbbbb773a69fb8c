#include "core/edits/side_effects.h"

#include "core/checks/waivers.h"
#include "core/edits/equipment_effects.h"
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

/// Whether a record differs in more than the members that `ignore` copies over.
template <class R>
bool differs(const Study& before, const Study& after, Id id, void (*ignore)(R&, const R&))
{
    const R* old = before.find<R>(id);
    const R* now = after.find<R>(id);
    if (!old || !now) {
        return false;
    }
    R masked = *now;
    ignore(masked, *old);
    return !(masked == *old);
}

void ignoreUpkeep(Initiator& now, const Initiator& old)
{
    now.lastTested = old.lastTested;
}

/// No result rests on test dates, or on the words of the specification.
void ignoreUpkeep(Safeguard& now, const Safeguard& old)
{
    now.lastTested = old.lastTested;
    now.specification = old.specification;
    now.mostSpuriousPerYear = old.mostSpuriousPerYear;
    for (Subsystem& each : now.design) {
        if (const Subsystem* was = findById(old.design, each.id)) {
            each.lastTested = was->lastTested;
            each.partialLastTested = was->partialLastTested;
        }
    }
}

template <class R>
void addUsersOfChanged(const Draft& draft, const Study& before, const Results& results, QSet<Id>& affected)
{
    for (const Id id : draft.touched(R::table)) {
        if (differs<R>(before, draft.study(), id, ignoreUpkeep)) {
            for (const Id scenario : results.scenariosUsing(id)) {
                affected.insert(scenario);
            }
        }
    }
}

bool restsOnChangedCriteria(const Scenario& scenario, const Study& before, const Study& after)
{
    const auto method = [](const Rules& rules) {
        return std::tie(rules.causeSummation, rules.silAtBoundary, rules.highDemandCap,
                        rules.architectureRoute, rules.maxBpcsLayers, rules.minOperatorMinutes,
                        rules.maxEnablers, rules.minEnablerProduct, rules.individualLimit,
                        rules.fnFrequencyAtOne, rules.fnSlope, rules.off);
    };
    return method(before.rules()) != method(after.rules()) ||
           std::ranges::any_of(scenario.severities, [&](const Severity& severity) {
               const auto* receptor = after.find<Receptor>(severity.receptor);
               const Level* level = receptor ? findById(receptor->levels, severity.level) : nullptr;
               return !level || *level != *before.levelOf(scenario, severity.receptor) ||
                      receptor->kind() != before.get<Receptor>(severity.receptor).kind();
           });
}

void returnToDraft(Draft& draft, const Study& before, const Results& results)
{
    QSet<Id> affected;
    for (const Id id : draft.touched(Table::Scenarios)) {
        if (differs<Scenario>(before, draft.study(), id,
                              [](Scenario& now, const Scenario& old) { now.number = old.number; })) {
            affected.insert(id);
        }
    }
    addUsersOfChanged<Safeguard>(draft, before, results, affected);
    addUsersOfChanged<Initiator>(draft, before, results, affected);
    if (!draft.touched(Table::Rules).isEmpty() || !draft.touched(Table::Receptors).isEmpty()) {
        for (const Scenario& scenario : before.all<Scenario>()) {
            if (restsOnChangedCriteria(scenario, before, draft.study())) {
                affected.insert(scenario.id);
            }
        }
    }
    // An edit that sets the state has the last word on it.
    affected.removeIf([&](Id id) {
        const auto* now = draft.study().find<Scenario>(id);
        return !now || now->state == ScenarioState::Draft || now->state != before.get<Scenario>(id).state;
    });
    QStringList numbers;
    for (const Id id : inStudyOrder(draft.study(), Table::Scenarios, affected.values())) {
        draft.edit<Scenario>(id).state = ScenarioState::Draft;
        numbers << draft.study().get<Scenario>(id).number;
    }
    if (!numbers.isEmpty()) {
        draft.note(Tr::tr("Back to draft, to be reviewed again: %1.").arg(firstFew(numbers)));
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
    markEditedEntries(draft, before);
    noteAddedLayers(draft, before);
    rememberSeverities(draft, before);
    signExclusions(draft, before, author, today);
    returnToDraft(draft, before, results);
}

} // namespace lopa
