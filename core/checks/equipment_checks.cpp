#include "core/checks/check.h"
#include "core/schedule/schedule.h"
#include "core/text/dates.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

Objection testOverdue(const EquipmentCase& c)
{
    const TestDue test = testDueOf(c.study, c.equipment);
    if (!c.reliedOn || !test.overdue(c.now.date())) {
        return {};
    }
    const QString date = test.last().toString(Qt::ISODate);
    return {(test.deferredTo > test.due
                 ? Tr::tr("The test of %1 was deferred only to %2: test it now, and log the test.")
                 : Tr::tr("The test of %1 was due on %2: test it and log the test, or have it deferred."))
                .arg(c.equipment.tag, date),
            {date}};
}

Objection bypassOverrun(const EquipmentCase& c)
{
    QStringList ends;
    for (const Impairment& each : c.study.all<Impairment>()) {
        if (each.equipment() == c.equipment.id && isOverrun(each, c.now)) {
            ends << momentText(each.end);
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

} // namespace

const std::vector<Check<EquipmentCase>>& equipmentChecks()
{
    static const std::vector<Check<EquipmentCase>> checks{{Rule::TestOverdue, testOverdue},
                                                          {Rule::BypassOverrun, bypassOverrun}};
    return checks;
}

} // namespace lopa
