#include "core/bypass/test_log.h"

#include "core/bypass/request_edits.h"
#include "core/reliability/deferral_limit.h"
#include "core/schedule/due_dates.h"
#include "core/schedule/schedule.h"
#include "core/schema/names.h"
#include "core/sif/sif_design.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

void addToRecords(Draft& draft, const Safeguard& safeguard, const LoggedTest& test)
{
    QDate since = safeguard.lastTested < test.date ? safeguard.lastTested : QDate();
    for (const LoggedTest& earlier : draft.study().all<LoggedTest>()) {
        if (earlier.safeguard == safeguard.id && earlier.date < test.date && earlier.subsystem.isEmpty() &&
            restsOn(draft.study(), safeguard.id, earlier.kind)) {
            since = std::max(since, earlier.date);
        }
    }
    const Population* population = populationOf(draft.study(), safeguard.id);
    if (!population) {
        Population own;
        own.name = freeName(draft.study(), Table::Populations, safeguard.tag);
        own.safeguards = {safeguard.id};
        population = &draft.insert(own);
    }
    auto& edited = draft.edit<Population>(population->id);
    // A retest after a repair says nothing about age, and would count the same period twice.
    const bool retest = std::ranges::any_of(edited.records, [&](const TestRecord& each) {
        return each.item == safeguard.tag && each.date == test.date;
    });
    if (retest && test.result == TestResult::Pass) {
        return;
    }
    std::erase_if(edited.records, [&](const TestRecord& each) {
        const bool same = each.item == safeguard.tag && each.date == test.date && each.tested == 1;
        since = same ? std::max(since, each.since) : since;
        return same;
    });
    edited.records.push_back(
        {{draft.newId()}, {}, 1, test.result == TestResult::Fail ? 1 : 0, safeguard.tag, since, test.date});
    draft.note(
        (since.isValid()
             ? Tr::tr("It is in the test records of “%1”.")
             : Tr::tr("It is in the test records of “%1”, with no age since no earlier test is known."))
            .arg(edited.name));
}

void expectPast(QDate date, QDate today)
{
    if (date > today) {
        throw Error(Tr::tr("%1 is still to come. Log it once it is done.").arg(date.toString(Qt::ISODate)));
    }
}

void moveLastTest(QDate& last, QDate tested, QDate today)
{
    // A last test in the future is a slip of the keyboard.
    last = last > today ? tested : std::max(last, tested);
}

void moveLastTests(Draft& draft, const LoggedTest& test, QDate today)
{
    const auto move = [&](QDate& last) { moveLastTest(last, test.date, today); };
    if (test.safeguard == Id::None) {
        move(draft.edit<Initiator>(test.initiator).lastTested);
        return;
    }
    auto& safeguard = draft.edit<Safeguard>(test.safeguard);
    for (Subsystem& each : safeguard.design) {
        if (test.subsystem.isEmpty() ? each.lastTested.isValid()
                                     : subsystemName(safeguard, each) == test.subsystem) {
            each.lastTested = each.lastTested.isValid() ? each.lastTested : safeguard.lastTested;
            move(each.lastTested);
        }
    }
    if (test.subsystem.isEmpty()) {
        move(safeguard.lastTested);
    }
}

/// Those of a test that is no longer owed.
void closeDeferrals(Draft& draft, const LoggedTest& test, const QDateTime& now)
{
    const Study before = draft.study();
    const QDate due = dueDate(before, *before.equipment(test.equipment()));
    for (const Impairment& each : before.all<Impairment>()) {
        const bool stillOwed =
            (!test.subsystem.isEmpty() || test.kind == TestKind::PartialTest) && due <= each.end.date();
        if (each.equipment() == test.equipment() && !each.isBypass() &&
            each.status == ImpairmentStatus::Approved && !stillOwed) {
            closeImpairment(draft, each.id, midnightOf(test.date), now);
            draft.note(Tr::tr("Its deferral has ended."));
        }
    }
}

/// A slip in its date would otherwise let a pass on record cancel it without a word.
void expectStillFailed(const Study& study, const LoggedTest& failure, const QDateTime& now)
{
    Draft tried(study);
    const LoggedTest* added = &tried.insert(failure);
    if (!Plant(tried.study(), now).openFailuresOf(tried.study(), failure.equipment()).contains(added)) {
        throw Error(Tr::tr("%1 has passed a test since %2, so a failure of that date is not still open. "
                           "Check the date, or say that it was put right.")
                        .arg(study.equipment(failure.equipment())->tag, failure.date.toString(Qt::ISODate)));
    }
}

void movePartialTests(Draft& draft, const LoggedTest& test, QDate today)
{
    bool any = false;
    if (test.safeguard != Id::None) {
        auto& safeguard = draft.edit<Safeguard>(test.safeguard);
        for (Subsystem& each : safeguard.design) {
            if (each.partialIntervalYears &&
                (test.subsystem.isEmpty() || subsystemName(safeguard, each) == test.subsystem)) {
                moveLastTest(each.partialLastTested, test.date, today);
                any = true;
            }
        }
    }
    if (!any) {
        throw Error(
            Tr::tr("%1 has no partial test in its design. Give the subsystem a partial interval first.")
                .arg(joinFilled({draft.study().equipment(test.equipment())->tag, test.subsystem}, ", ")));
    }
}

} // namespace

Id logTest(Draft& draft, const LoggedTest& test, const QDateTime& now)
{
    expectPast(std::max(test.date, test.restored), now.date());
    if (test.result == TestResult::Fail && test.correctiveAction.trimmed().isEmpty()) {
        throw Error(Tr::tr("A failed test needs its corrective action."));
    }
    const Id id = test.equipment();
    const auto* safeguard = draft.study().find<Safeguard>(id);
    const QString tag = draft.study().equipment(id)->tag;
    if (!test.subsystem.isEmpty() &&
        (!safeguard || std::ranges::none_of(safeguard->design, [&](const Subsystem& each) {
            return subsystemName(*safeguard, each) == test.subsystem;
        }))) {
        throw Error(Tr::tr("%1 has no subsystem “%2”.").arg(tag, test.subsystem));
    }
    if (test.result == TestResult::Fail && !test.restored.isValid()) {
        expectStillFailed(draft.study(), test, now);
        draft.note(Tr::tr("%1 counts as failed until it is marked restored, or passes a test.").arg(tag));
    }
    const bool partial = test.kind == TestKind::PartialTest;
    if (!partial && !restsOn(draft.study(), id, test.kind)) {
        draft.note(Tr::tr("Its figures do not rest on this kind of test, so its due date stays."));
        return draft.insert(test).id;
    }

    // The records are of the whole, which one subsystem's pass does not show to work.
    if (safeguard && !partial && (test.subsystem.isEmpty() || test.result == TestResult::Fail)) {
        addToRecords(draft, Safeguard(*safeguard), test);
    }
    const auto lastTests = [&draft, id] {
        QList<QDate> dates;
        for (const TestCycle& cycle : testCyclesOf(draft.study(), *draft.study().equipment(id))) {
            dates << cycle.last;
        }
        return dates;
    };
    const QList<QDate> before = lastTests();
    (partial ? movePartialTests : moveLastTests)(draft, test, now.date());
    if (lastTests() != before) {
        closeDeferrals(draft, test, now);
    }
    if (const QDate due = dueDate(draft.study(), *draft.study().equipment(id)); due.isValid()) {
        draft.note(Tr::tr("%1 is next due on %2.").arg(tag, due.toString(Qt::ISODate)));
    }
    return draft.insert(test).id;
}

void markRestored(Draft& draft, Id failure, QDate date, QDate today)
{
    expectPast(date, today);
    if (draft.study().find<PlantEvent>(failure)) {
        draft.edit<PlantEvent>(failure).restored = date;
        return;
    }
    auto& test = draft.edit<LoggedTest>(failure);
    if (test.result != TestResult::Fail) {
        throw Error(Tr::tr("That test was a pass, so there is nothing to restore."));
    }
    test.restored = date;
}

} // namespace lopa
