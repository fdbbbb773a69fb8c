#include "core/edits/adoption.h"

#include "core/edits/removal.h"
#include "core/schema/names.h"
#include "core/study/library_entry.h"
#include "core/study/reliability_data.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QSet>

namespace lopa {
namespace {

/// Assigns everything but the id.
template <class R>
void overwrite(R& record, const R& with)
{
    const Id id = record.id;
    record = with;
    record.id = id;
}

/// Gives each adopted record the id of the old one with its name, or a new id.
template <class R, class Name>
void keepIds(Draft& draft, std::vector<R>& adopted, const std::vector<R>& old, Name R::* name)
{
    for (R& record : adopted) {
        const auto same = std::ranges::find(old, record.*name, name);
        record.id = same == old.end() ? draft.newId() : same->id;
    }
}

template <class R>
void adoptAll(Draft& draft, const Study& from)
{
    for (const R& incoming : from.all<R>()) {
        if (const R* own = findByName<R>(draft.study(), ownName(schemaOf<R>(), incoming))) {
            overwrite(draft.edit<R>(own->id), incoming);
        } else {
            draft.insert(incoming);
        }
    }
}

void followEntries(Draft& draft, const Study& before)
{
    const auto follow = [&](Id library, std::optional<double> value, const Address& address,
                            const Field& field) {
        const auto* old = before.find<LibraryEntry>(library);
        if (!old || !value || old->value != value) {
            return;
        }
        if (const auto now = draft.study().get<LibraryEntry>(library).value; now && now != value) {
            field.set(draft.edit(address), *now);
        }
    };
    for (const Safeguard& safeguard : before.all<Safeguard>()) {
        follow(safeguard.library, safeguard.pfd, Address::of(safeguard), fieldOf<&Safeguard::pfd>());
    }
    for (const Initiator& initiator : before.all<Initiator>()) {
        follow(initiator.library, initiator.frequency, Address::of(initiator),
               fieldOf<&Initiator::frequency>());
    }
    for (const Scenario& scenario : before.all<Scenario>()) {
        for (const Cause& cause : scenario.causes) {
            follow(cause.library, cause.frequency, Address::of(scenario).child(cause.id),
                   fieldOf<&Cause::frequency>());
        }
    }
}

QSet<Id> criteriaInUse(const Study& study)
{
    QSet<Id> used;
    for (const Scenario& scenario : study.all<Scenario>()) {
        for (const Severity& severity : scenario.severities) {
            used << severity.receptor << severity.level;
        }
        for (const Target& target : scenario.targets) {
            used << target.receptor;
        }
    }
    return used;
}

/// Returns the names of the levels that stay only because they are in use.
QStringList adoptLevels(Draft& draft, Receptor& receptor, const Receptor& incoming, const QSet<Id>& used)
{
    const std::vector<Level> old = receptor.levels;
    overwrite(receptor, incoming);
    keepIds(draft, receptor.levels, old, &Level::key);
    for (Level& level : receptor.levels) {
        if (const Level* was = findById(old, level.id);
            was && !level.otherLoss && was->meaning == level.meaning) {
            level.otherLoss = was->otherLoss;
        }
    }
    QStringList stay;
    for (const Level& level : old) {
        if (used.contains(level.id) && !findById(receptor.levels, level.id)) {
            receptor.levels.push_back(level);
            stay << receptor.title() + u' ' + level.key;
        }
    }
    return stay;
}

} // namespace

void adoptEntries(Draft& draft, const Study& from, bool updatePicked)
{
    const Study before = draft.study();
    adoptAll<LibraryEntry>(draft, from);
    adoptAll<Device>(draft, from);
    if (updatePicked) {
        followEntries(draft, before);
    }
}

void adoptCriteria(Draft& draft, const Study& from)
{
    const Study before = draft.study();
    const QSet<Id> used = criteriaInUse(before);
    QStringList stay;
    for (const Receptor& incoming : from.all<Receptor>()) {
        if (const auto* own = findByName<Receptor>(before, incoming.key)) {
            stay += adoptLevels(draft, draft.edit<Receptor>(own->id), incoming, used);
        } else {
            draft.insert(incoming);
        }
    }
    for (const Receptor& receptor : before.all<Receptor>()) {
        if (findByName<Receptor>(from, receptor.key)) {
            continue;
        }
        if (used.contains(receptor.id)) {
            stay << receptor.title();
        } else {
            removeRecords(draft, {Address::of(receptor)});
        }
    }
    if (!stay.isEmpty()) {
        draft.note(Tr::tr("These stay because scenarios use them: %1.").arg(firstFew(stay)));
    }
}

void adoptRules(Draft& draft, const Study& from)
{
    auto& rules = draft.edit<Rules>(draft.study().rules().id);
    const Rules old = rules;
    overwrite(rules, from.rules());
    keepIds(draft, rules.mostCaps, old.mostCaps, &MostCap::type);
    keepIds(draft, rules.off, old.off, &RuleOff::rule);
    // Few libraries have these, and one that has none says nothing against the site's own.
    if (rules.screeningClasses.empty()) {
        std::tie(rules.screeningSource, rules.screeningClasses, rules.screeningPaths) =
            std::tie(old.screeningSource, old.screeningClasses, old.screeningPaths);
    }
    for (const auto figure : {&Rules::valuePerFatality, &Rules::plantLifeYears, &Rules::discountRate,
                              &Rules::disproportionFactor}) {
        rules.*figure = rules.*figure ? rules.*figure : old.*figure;
    }
    rules.currency = rules.currency.isEmpty() ? old.currency : rules.currency;
    keepIds(draft, rules.screeningClasses, old.screeningClasses, &ScreeningClass::code);
    keepIds(draft, rules.screeningPaths, old.screeningPaths, &ScreeningPath::path);
}

} // namespace lopa
