#include "core/checks/check.h"

#include "core/schedule/clashes.h"
#include "core/schedule/due_dates.h"
#include "core/schedule/schedule.h"
#include "core/sif/tolerance.h"
#include "core/study/library_entry.h"
#include "core/study/operations.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

Objection failedUnrepaired(const EquipmentCase& c)
{
    QStringList dates;
    QStringList tags;
    for (const LoggedTest* failure : c.plant.openFailuresOf(c.study, c.equipment.id)) {
        dates << failure->date.toString(Qt::ISODate);
        tags << c.study.equipment(failure->equipment())->tag;
    }
    if (!c.reliedOn || dates.isEmpty()) {
        return {};
    }
    return {Tr::tr("%1 failed its test of %2, and has not been restored: put it right, then mark it restored "
                   "or log a pass.")
                .arg(sameTag(tags.front(), c.equipment.tag)
                         ? c.equipment.tag
                         : Tr::tr("%1, a component of %2,").arg(tags.front(), c.equipment.tag),
                     dates.join(", ")),
            dates};
}

Objection testOverdue(const EquipmentCase& c)
{
    const TestDue test = testDueOf(c.study, c.plant, c.equipment);
    if (!c.reliedOn || !test.overdue(c.now.date())) {
        return {};
    }
    const QString date = test.last().toString(Qt::ISODate);
    return {(test.deferredTo > test.due
                 ? Tr::tr("The test of %1 was deferred only to %2: test it now, and log the test.")
                 : Tr::tr("The test of %1 was due on %2: test it and log the test, or have it deferred."))
                .arg(test.subsystem.isEmpty() ? c.equipment.tag
                                              : QString("%1 (%2)").arg(c.equipment.tag, test.subsystem),
                     date),
            {date}};
}

Objection bypassOverrun(const EquipmentCase& c)
{
    QStringList ends;
    for (const Impairment* each : c.plant.impairmentsOf(c.study, c.equipment.id)) {
        if (isOverrun(*each, c.now)) {
            ends << momentText(each->end);
        }
    }
    if (ends.isEmpty()) {
        return {};
    }
    return {Tr::tr("The bypass of %1 was to end at %2, and is still open: return it to service and close the "
                   "bypass.")
                .arg(c.equipment.tag, ends.join(", ")),
            ends};
}

Objection bypassOpen(const EquipmentCase& c)
{
    for (const Impairment* each : c.plant.bypassesInForce(c.study, c.equipment.id)) {
        if (!each->end.isValid()) {
            return {Tr::tr("%1 is bypassed (%2), with no end: return it to service and close the bypass, or "
                           "have an end approved.")
                        .arg(c.equipment.tag, periodText(*each)),
                    {momentText(each->start)}};
        }
    }
    return {};
}

Objection bypassUnapproved(const EquipmentCase& c)
{
    const QList<const Impairment*> bypasses = c.plant.bypassesInForce(c.study, c.equipment.id);
    if (bypasses.isEmpty()) {
        return {};
    }
    Objection found;
    for (const Impairment* each : bypasses) {
        if (each->breach) {
            found.message +=
                Tr::tr("The bypass of %1 (%2) is a breach. ").arg(c.equipment.tag, periodText(*each));
            found.values << momentText(each->start);
        }
    }
    if (c.study.find<Safeguard>(c.plant.unitOf(c.equipment.id))) {
        const Neighbours neighbours = neighboursOf(c.study, c.results, c.plant, c.equipment.id);
        for (const Id id : layersOutBeside(c.study, c.plant, neighbours)) {
            const QString tag = c.study.get<Safeguard>(id).tag;
            found.message += Tr::tr("%1 is bypassed while %2 is %3, and both are in scenario %4. ")
                                 .arg(c.equipment.tag, tag, conditionText(c.plant.conditionOf(id)).toLower(),
                                      firstFew(neighbours.shared[id]));
            found.values << tagKey(tag);
        }
    }
    if (!found.message.isEmpty()) {
        found.message += Tr::tr("Return it to service, and close the bypass.");
    }
    return found;
}

Objection dateInFuture(const EquipmentCase& c)
{
    QDate latest = c.equipment.lastTested;
    for (const TestCycle& cycle : testCyclesOf(c.study, c.equipment)) {
        latest = std::max(latest, cycle.last);
    }
    for (const LoggedTest* test : c.plant.testsOf(c.study, c.equipment.id)) {
        latest = std::max({latest, test->date, test->restored});
    }
    if (latest <= c.now.date()) {
        return {};
    }
    const QString date = latest.toString(Qt::ISODate);
    return {Tr::tr("A test of %1 is dated %2, which is still to come: correct the date.")
                .arg(c.equipment.tag, date),
            {date}};
}

Objection neverTested(const EquipmentCase& c)
{
    const auto* safeguard = c.study.find<Safeguard>(c.equipment.id);
    if (!safeguard || !c.reliedOn || !c.plant.keepsDates() || !isNeverTested(c.study, *safeguard)) {
        return {};
    }
    return {Tr::tr("%1 has a test interval but no last test, so it never falls due: enter its last test.")
                .arg(c.equipment.tag)};
}

Objection mdtUnsupported(const EquipmentCase& c)
{
    constexpr double shareOfInterval = 0.6;
    const auto days = c.equipment.mdtDays.value;
    const auto* safeguard = c.study.find<Safeguard>(c.equipment.id);
    if (!days || (safeguard && (safeguard->hasEquations() || !safeguard->mdtBasis.isEmpty()))) {
        return {};
    }
    const auto* entry = c.study.find<LibraryEntry>(c.equipment.library);
    auto most = entry ? std::max(entry->mdtDays.value, entry->mdtDaysLongest) : std::nullopt;
    QString source = entry ? entry->key : QString();
    if (!most && entry && entry->mdtDays.notApplicable) {
        most = 0;
    } else if (!most && c.equipment.testIntervalYears) {
        most = shareOfInterval * *c.equipment.testIntervalYears * daysPerYear;
        source = Tr::tr("0.6 times its interval");
    }
    if (!most || atMost(*days, *most)) {
        return {};
    }
    return {Tr::tr("%1 has an MDT of %2, over the %3 of %4: shorten it, or adopt one from its test records.")
                .arg(c.equipment.tag, daysText(*days), daysText(*most), source),
            {remembered(days), remembered(most)}};
}

} // namespace

const std::vector<Check<EquipmentCase>>& equipmentChecks()
{
    static const std::vector<Check<EquipmentCase>> checks{
        {Rule::FailedUnrepaired, failedUnrepaired}, {Rule::TestOverdue, testOverdue},
        {Rule::BypassOverrun, bypassOverrun},       {Rule::BypassOpen, bypassOpen},
        {Rule::BypassUnapproved, bypassUnapproved}, {Rule::DateFuture, dateInFuture},
        {Rule::NeverTested, neverTested},           {Rule::MdtUnsupported, mdtUnsupported}};
    return checks;
}

} // namespace lopa
