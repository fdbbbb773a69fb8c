#include "core/bypass/test_log.h"

#include "core/bypass/request_edits.h"
#include "core/reliability/deferral_limit.h"
#include "core/schedule/schedule.h"
#include "core/schema/names.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

void addToRecords(Draft& draft, const Safeguard& safeguard, const LoggedTest& test)
{
    QDate since = safeguard.lastTested < test.date ? safeguard.lastTested : QDate();
    for (const LoggedTest& earlier : draft.study().all<LoggedTest>()) {
        if (earlier.safeguard == safeguard.id && earlier.date < test.date) {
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

} // namespace

Id logTest(Draft& draft, const LoggedTest& test, const QDateTime& now)
{
    if (test.date > now.date()) {
        throw Error(
            Tr::tr("%1 is still to come. Log a test once it is done.").arg(test.date.toString(Qt::ISODate)));
    }
    if (test.result == TestResult::Fail && test.correctiveAction.trimmed().isEmpty()) {
        throw Error(Tr::tr("A failed test needs its corrective action."));
    }
    const Id id = test.equipment();
    auto& equipment =
        draft.editNested<Equipment>({test.safeguard == id ? Table::Safeguards : Table::Initiators, id, id});
    if (test.safeguard == id) {
        addToRecords(draft, static_cast<const Safeguard&>(equipment), test);
    }
    // A last test in the future is a slip of the keyboard.
    if (test.date > equipment.lastTested || equipment.lastTested > now.date()) {
        equipment.lastTested = test.date;
        const Study before = draft.study();
        for (const Impairment& each : before.all<Impairment>()) {
            if (each.equipment() == id && !each.isBypass() && each.status == ImpairmentStatus::Approved) {
                closeImpairment(draft, each.id, midnightOf(test.date), now);
                draft.note(Tr::tr("Its deferral has ended."));
            }
        }
    }
    if (const QDate due = dueDate(equipment); due.isValid()) {
        draft.note(Tr::tr("%1 is next due on %2.").arg(equipment.tag, due.toString(Qt::ISODate)));
    }
    return draft.insert(test).id;
}

} // namespace lopa
