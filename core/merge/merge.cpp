#include "core/merge/merge.h"

#include "core/change/draft.h"
#include "core/change/trust.h"
#include "core/edits/approval.h"
#include "core/merge/twins.h"
#include "core/review/subjects.h"
#include "core/schedule/plant.h"
#include "core/schema/names.h"
#include "core/study/follow_up.h"
#include "core/study/operations.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

bool restsOnBasis(const Study& study, const Scenario& scenario, const Address& address)
{
    if (address.table == Table::Receptors) {
        return address.id == address.top
                   ? scenario.levelFor(address.top) != Id::None || scenario.targetFor(address.top)
                   : scenario.levelFor(address.top) == address.id;
    }
    return address.table == Table::Rules || libraryEntriesOf(study, scenario).contains(address.top);
}

/// Those whose results it bears on.
IdList scenariosOf(const Study& study, const Results& results, const Address& address)
{
    if (study.find<Scenario>(address.top)) {
        return {address.top};
    }
    if (address.table == Table::Rules || address.table == Table::Receptors ||
        address.table == Table::Library) {
        IdList all = study.list(Table::Scenarios).ids();
        all.removeIf([&](Id id) { return !restsOnBasis(study, study.get<Scenario>(id), address); });
        return all;
    }
    if (const auto* recommendation = study.find<Recommendation>(address.top)) {
        return recommendation->scenarios;
    }
    const bool isEvent = holdsEquipmentEvents(address.table);
    const auto* event =
        isEvent ? static_cast<const EquipmentEvent*>(study.list(address.table).find(address.top)) : nullptr;
    return inStudyOrder(study, Table::Scenarios,
                        results.scenariosUsing(event ? event->equipment() : address.top));
}

/// Returns the scenarios that rest on a clash.
QSet<Id> keepAsComments(Draft& draft, const QList<Clash>& clashes, const Study& theirs, Remark remark)
{
    constexpr qsizetype mostMarked = 20;
    const Study study = draft.study();
    const Results results = clashes.isEmpty() ? Results() : Results(study);
    const QString merge = remark.text;
    const auto said = [](const QString& text) { return text.isEmpty() ? Tr::tr("blank") : text; };
    QSet<Id> affected;
    for (const Clash& each : clashes) {
        const IdList scenarios = scenariosOf(study, results, each.address);
        affected.unite({scenarios.begin(), scenarios.end()});
        const QString words =
            Tr::tr("A clash in %1.\nThe other copy: %2\nThis one: %3")
                .arg(joinFilled({each.record, each.field}, ", "), said(each.theirs), said(each.ours));
        // Each is marked, unless they are so many that the comments would bury the rest.
        for (const Id id :
             scenarios.isEmpty() || scenarios.size() > mostMarked ? IdList{Id::None} : scenarios) {
            const auto* other = theirs.find<Scenario>(id);
            QString gapThere;
            // The gap is that of the design, which a clash in the plant's records does not move.
            if (other && !holdsEquipmentEvents(each.address.table)) {
                if (const auto gap = assess(theirs, *other).gap) {
                    gapThere = Tr::tr("The gap in the other copy: %1").arg(ratioText(*gap));
                }
            }
            remark.text = joinFilled({words, gapThere}, "\n");
            if (std::ranges::none_of(study.all<Comment>(), [&](const Comment& old) {
                    return old.scenario == id && old.text == remark.text;
                })) {
                draft.insert(Comment{remark, id, false, {}, merge});
            }
        }
    }
    return affected;
}

/// Whoever resolved it had not seen the other copy's reply.
void reopenAnswered(Draft& draft, const Copies& copies)
{
    const auto answersOpen = [](const Study& study, const Doings& done, Id id) {
        const auto* comment = study.find<Comment>(id);
        return comment && !comment->resolved &&
               std::ranges::any_of(comment->replies,
                                   [&done](const Remark& each) { return done.added.contains(each.id); });
    };
    const IdList ids = draft.study().list(Table::Comments).ids();
    for (const Id id : ids) {
        if (draft.study().get<Comment>(id).resolved &&
            (answersOpen(copies.ours, copies.byUs, id) || answersOpen(copies.theirs, copies.byThem, id))) {
            draft.edit<Comment>(id).resolved = false;
            draft.note(
                Tr::tr("A comment that one copy resolved stays open, since the other has replied to it."));
        }
    }
}

/// The log has no time of day, and a pass ends a failure that stands before it. So a failure that one copy
/// left open goes after the other's passes of that day, whose tester did not know of it.
void keepFailuresOpen(Woven& woven, const Copies& copies, const QDateTime& now)
{
    RecordList& log = woven.study.list(Table::TestLog);
    for (const auto& [copy, done, other] : {std::tuple(&copies.ours, &copies.byUs, &copies.byThem),
                                            std::tuple(&copies.theirs, &copies.byThem, &copies.byUs)}) {
        const Plant plant(*copy, now);
        for (const LoggedTest& failure : copy->all<LoggedTest>()) {
            if (!done->added.contains(failure.id) || !log.find(failure.id) ||
                !plant.openFailuresOf(*copy, failure.equipment()).contains(&failure)) {
                continue;
            }
            const auto mayEndIt = [&, &theirs = other->added](const LoggedTest& each) {
                return each.result == TestResult::Pass && each.date == failure.date &&
                       theirs.contains(each.id) &&
                       plant.unitOf(each.equipment()) == plant.unitOf(failure.equipment());
            };
            if (std::ranges::any_of(woven.study.all<LoggedTest>(), mayEndIt)) {
                const RecordPtr record = log.shared(failure.id);
                log.remove(log.positionOf(failure.id));
                log.append(record);
                woven.notes << Tr::tr("On %1, %2 failed a test in one copy and passed one in the other. It "
                                      "stays failed until it is marked restored.")
                                   .arg(failure.date.toString(Qt::ISODate),
                                        copy->equipment(failure.equipment())->tag);
            }
        }
    }
}

void settleStates(Draft& draft, const Copies& copies, QSet<Id> commented)
{
    const Study study = draft.study();
    for (const Comment& each : study.all<Comment>()) {
        if (!each.resolved) {
            commented << each.scenario;
        }
    }
    QStringList returned;
    for (const Scenario& merged : study.all<Scenario>()) {
        const auto* own = copies.ours.find<Scenario>(merged.id);
        const auto* other = copies.theirs.find<Scenario>(merged.id);
        const Field& state = fieldOf<&Scenario::state>();
        const bool theirs = !own || (other && copies.byThem.hasChanged(merged, state) &&
                                     (!copies.byUs.hasChanged(merged, state) || other->state < own->state));
        const Scenario& decided = theirs ? *other : *own;
        Scenario settled = merged;
        std::tie(settled.state, settled.approvedBy, settled.approvedOn) =
            std::tie(decided.state, decided.approvedBy, decided.approvedOn);
        if (settled.state != ScenarioState::Draft &&
            (subjectOf(study, merged).digest !=
                 subjectOf(theirs ? copies.theirs : copies.ours, decided).digest ||
             (settled.state == ScenarioState::Approved && commented.contains(merged.id)))) {
            setDraft(settled);
        }
        if (settled.state == ScenarioState::Draft &&
            (decided.state != ScenarioState::Draft || merged.state != ScenarioState::Draft)) {
            returned << merged.number;
        }
        if (!(settled == merged)) {
            draft.edit<Scenario>(merged.id) = settled;
        }
    }
    if (!returned.isEmpty()) {
        draft.note(Tr::tr("Back to draft, to be reviewed again: %1.").arg(firstFew(returned)));
    }
}

Change changeBetween(const Study& before, const Study& after)
{
    Change change{.nextId = after.nextId()};
    for (const Schema* schema : tableSchemas()) {
        const Table table = *schema->table;
        RecordList records = before.list(table);
        const auto remove = [&](int position) {
            change.edits.push_back({table, position, records.at(position), nullptr});
            records.remove(position);
        };
        for (int i = records.size() - 1; i >= 0; --i) {
            if (!after.list(table).find(records.ids()[i])) {
                remove(i);
            }
        }
        for (int i = 0; i < after.list(table).size(); ++i) {
            const RecordPtr& wanted = after.list(table).at(i);
            if (i < records.size() && records.ids()[i] == wanted->id) {
                if (!schema->equal(*records.at(i), *wanted)) {
                    change.edits.push_back({table, i, records.at(i), wanted});
                }
                continue;
            }
            if (records.find(wanted->id)) {
                remove(records.positionOf(wanted->id));
            }
            change.edits.push_back({table, i, nullptr, wanted});
            records.insert(i, wanted);
        }
    }
    return change;
}

/// It points into the history.
class EntrySet {
public:
    explicit EntrySet(const History& history)
    {
        for (const HistoryEntry& each : history) {
            m_byTime.insert(each.time, &each);
        }
    }

    bool has(const HistoryEntry& entry) const
    {
        return std::ranges::any_of(m_byTime.values(entry.time),
                                   [&entry](const HistoryEntry* each) { return *each == entry; });
    }

private:
    QMultiHash<QDateTime, const HistoryEntry*> m_byTime;
};

/// `aligned` is their study with our ids.
JoinedPast pastOf(const StudyFile& ours, const StudyFile& theirs, const Study& aligned)
{
    QHash<Id, Id> scenarios;
    for (int i = 0; i < aligned.list(Table::Scenarios).size(); ++i) {
        scenarios.insert(theirs.study.list(Table::Scenarios).ids()[i],
                         aligned.list(Table::Scenarios).ids()[i]);
    }
    const EntrySet known(ours.history);
    JoinedPast past;
    for (HistoryEntry entry : theirs.history) {
        if (known.has(entry)) {
            continue;
        }
        for (Difference& each : entry.differences) {
            each = {scenarios.value(each.scenario), each.record, each.field, each.before, each.after};
        }
        past.history << entry;
    }
    for (Revision revision : theirs.revisions) {
        if (std::ranges::any_of(ours.revisions, [&revision](const Revision& each) {
                return each.time == revision.time && each.name.startsWith(revision.name);
            })) {
            continue;
        }
        while (std::ranges::count(ours.revisions + past.revisions, revision.name, &Revision::name) > 0) {
            revision.name = Tr::tr("%1 (other copy)").arg(revision.name);
        }
        past.revisions << revision;
    }
    return past;
}

} // namespace

Merge mergeCopies(Copies copies, const StudyFile& ours, const StudyFile& theirs, const Remark& signature)
{
    const QStringList byName = joinTwins(copies);
    Merge merge{weave(copies)};
    if (!byName.isEmpty()) {
        merge.notes
            << Tr::tr("Both copies added these, which are taken as one each: %1.").arg(firstFew(byName, 12));
    }
    keepFailuresOpen(merge, copies, signature.time);
    Draft draft(merge.study);
    reopenAnswered(draft, copies);
    settleStates(draft, copies, keepAsComments(draft, merge.clashes, copies.theirs, signature));
    merge.notes += draft.notes();
    merge.study = draft.study();
    merge.change = changeBetween(ours.study, merge.study);
    merge.change.name = signature.text;
    merge.past = pastOf(ours, theirs, copies.theirs);
    QStringList revisions;
    std::ranges::transform(merge.past.revisions, std::back_inserter(revisions), &Revision::name);
    if (!revisions.isEmpty()) {
        merge.notes << Tr::tr("The other copy's revisions are added, as: %1.").arg(firstFew(revisions));
    }
    return merge;
}

bool changesPlantRecords(const Change& change)
{
    return std::ranges::any_of(change.edits, holdsEquipmentEvents, &Edit::table);
}

void expectEarlierThanBoth(const StudyFile& base, const StudyFile& ours, const StudyFile& theirs)
{
    for (const auto& [one, other] : {std::pair(&ours, &theirs), std::pair(&theirs, &ours)}) {
        const EntrySet inOne(one->history);
        const EntrySet inOther(other->history);
        // A copy of a revision starts a history of its own, which tells nothing.
        if (base.history.isEmpty() || (!inOther.has(base.history.front()) && other->lacked.isEmpty())) {
            continue;
        }
        for (const HistoryEntry& each : base.history) {
            if (each.action != lackNoted && inOne.has(each) && !inOther.has(each)) {
                throw Error(
                    Tr::tr(
                        "This cannot be the base: it has “%1” of %2, which only one of the copies has, and "
                        "the merge would lose that. Choose one from before they parted. A copy that has "
                        "not been edited since then can be the base itself.")
                        .arg(each.action, momentText(each.time)));
            }
        }
    }
}

StudyFile mergedFile(const StudyFile& ours, const StudyFile& theirs, const Merge& merge,
                     const QString& author, const QDateTime& now)
{
    StudyFile file{.study = merge.study,
                   .history = ours.history + merge.past.history,
                   .revisions = ours.revisions + merge.past.revisions,
                   .changedOutside = ours.changedOutside || theirs.changedOutside};
    reviewLackedWork(file);
    file.history.append(
        {now, author, merge.change.name, differencesOf(merge.change, ours.study, merge.study)});
    return file;
}

} // namespace lopa
