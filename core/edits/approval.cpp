#include "core/edits/approval.h"

#include "core/schema/choices.h"
#include "core/study/library_entry.h"
#include "core/study/review.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

template <class R>
bool differs(const Study& before, const Study& after, Id id)
{
    const R* old = before.find<R>(id);
    const R* now = after.find<R>(id);
    return old && now && !(substanceOf(*old) == substanceOf(*now));
}

template <class R>
void addUsersOfChanged(const Draft& draft, const Study& before, const Results& results, QSet<Id>& affected)
{
    for (const Id id : draft.touched(R::table)) {
        for (const Id scenario :
             differs<R>(before, draft.study(), id) ? results.scenariosUsing(id) : IdList()) {
            affected.insert(scenario);
        }
    }
}

/// No result rests on what a level's harm costs.
Level unpriced(Level level)
{
    level.otherLoss.reset();
    return level;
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
               return !level || unpriced(*level) != unpriced(*before.levelOf(scenario, severity.receptor)) ||
                      receptor->kind() != before.get<Receptor>(severity.receptor).kind();
           });
}

void addThoseOnChangedBasis(const Draft& draft, const Study& before, QSet<Id>& affected)
{
    IdList entries = draft.touched(Table::Library);
    entries.removeIf([&](Id id) {
        const auto* old = before.find<LibraryEntry>(id);
        const auto* now = draft.study().find<LibraryEntry>(id);
        return !old || !now || *old == *now;
    });
    const bool criteria =
        !draft.touched(Table::Rules).isEmpty() || !draft.touched(Table::Receptors).isEmpty();
    if (!criteria && entries.isEmpty()) {
        return;
    }
    for (const Scenario& scenario : before.all<Scenario>()) {
        if ((criteria && restsOnChangedCriteria(scenario, before, draft.study())) ||
            std::ranges::any_of(libraryEntriesOf(before, scenario),
                                [&entries](Id id) { return entries.contains(id); })) {
            affected.insert(scenario.id);
        }
    }
}

void addNewlyCommented(const Draft& draft, const Study& before, QSet<Id>& affected)
{
    for (const Id id : draft.touched(Table::Comments)) {
        const auto* now = draft.study().find<Comment>(id);
        const auto* scenario = now && !now->resolved ? before.find<Scenario>(now->scenario) : nullptr;
        if (scenario && scenario->state == ScenarioState::Approved) {
            affected.insert(scenario->id);
        }
    }
}

void signApprovals(Draft& draft, const Study& before, const QString& author, QDate today)
{
    for (const Id id : draft.touched(Table::Scenarios)) {
        const auto* old = before.find<Scenario>(id);
        const auto* now = draft.study().find<Scenario>(id);
        if (!now || (old ? old->state == now->state : now->state == ScenarioState::Approved)) {
            continue;
        }
        const bool approved = now->state == ScenarioState::Approved;
        if (approved && std::ranges::any_of(draft.study().all<Comment>(), [id](const Comment& each) {
                return each.scenario == id && !each.resolved;
            })) {
            throw Error(Tr::tr("Scenario %1 has an open comment. Resolve that before you approve it.")
                            .arg(now->number));
        }
        if (approved && !assess(draft.study(), *now).gap) {
            throw Error(
                Tr::tr("Scenario %1 is incomplete, so it has no result to approve.").arg(now->number));
        }
        auto& scenario = draft.edit<Scenario>(id);
        scenario.approvedBy = approved ? author : QString();
        scenario.approvedOn = approved ? today : QDate();
    }
}

} // namespace

Scenario substanceOf(Scenario scenario)
{
    scenario.number.clear();
    setDraft(scenario);
    return scenario;
}

Safeguard substanceOf(Safeguard safeguard)
{
    safeguard.lastTested = safeguard.observedSince = {};
    safeguard.specification.clear();
    safeguard.mostSpuriousPerYear.reset();
    for (Subsystem& each : safeguard.design) {
        each.lastTested = each.partialLastTested = {};
    }
    return safeguard;
}

Initiator substanceOf(Initiator initiator)
{
    initiator.lastTested = initiator.observedSince = {};
    return initiator;
}

IdList libraryEntriesOf(const Study& study, const Scenario& scenario)
{
    IdList entries;
    for (const Cause& cause : scenario.causes) {
        entries << cause.library;
        if (const auto* initiator = study.find<Initiator>(cause.initiator)) {
            entries << initiator->library;
        }
        for (const Layer& layer : cause.layers) {
            entries << study.get<Safeguard>(layer.safeguard).library;
        }
    }
    entries.removeAll(Id::None);
    return entries;
}

void setDraft(Scenario& scenario)
{
    scenario.state = ScenarioState::Draft;
    scenario.approvedBy.clear();
    scenario.approvedOn = {};
}

void followApprovals(Draft& draft, const Study& before, const Results& results, const QString& author,
                     QDate today)
{
    QSet<Id> affected;
    for (const Id id : draft.touched(Table::Scenarios)) {
        if (differs<Scenario>(before, draft.study(), id)) {
            affected.insert(id);
        }
    }
    addUsersOfChanged<Safeguard>(draft, before, results, affected);
    addUsersOfChanged<Initiator>(draft, before, results, affected);
    addThoseOnChangedBasis(draft, before, affected);
    addNewlyCommented(draft, before, affected);
    // An edit that sets the state has the last word on it.
    affected.removeIf([&](Id id) {
        const auto* now = draft.study().find<Scenario>(id);
        const auto* old = before.find<Scenario>(id);
        return !now || !old || now->state == ScenarioState::Draft || now->state != old->state;
    });
    signApprovals(draft, before, author, today);
    QStringList numbers;
    for (const Id id : inStudyOrder(draft.study(), Table::Scenarios, affected.values())) {
        setDraft(draft.edit<Scenario>(id));
        numbers << draft.study().get<Scenario>(id).number;
    }
    if (!numbers.isEmpty()) {
        draft.note(Tr::tr("Back to draft, to be reviewed again: %1.").arg(firstFew(numbers)));
    }
}

bool isApproved(const Results& results, const Scenario& scenario)
{
    return scenario.state == ScenarioState::Approved && results.openCommentsOn(scenario.id).isEmpty();
}

QString approvalText(const Results& results, const Scenario& scenario)
{
    if (scenario.state == ScenarioState::Approved && !isApproved(results, scenario)) {
        return Tr::tr("Not approved while a comment is open");
    }
    return scenario.state == ScenarioState::Approved && scenario.approvedOn.isValid()
               ? Tr::tr("Approved by %1 on %2")
                     .arg(scenario.approvedBy, scenario.approvedOn.toString(Qt::ISODate))
               : labelOf(scenario.state);
}

} // namespace lopa
