#include "core/schedule/due_dates.h"

#include "core/sif/sif_design.h"
#include "core/sif/tolerance.h"
#include "core/study/operations.h"
#include "core/text/quantity.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <cmath>

namespace lopa {

QDate afterInterval(QDate from, double years)
{
    constexpr double longest = 5000;
    const double months = std::min(years, longest) * 12;
    if (std::abs(months - std::round(months)) <= 1e-6 * months) {
        return from.addMonths(qRound(months));
    }
    return from.addDays(
        static_cast<qint64>(std::min(years, longest) * daysPerYear * (1 + relativeTolerance)));
}

QList<TestCycle> testCyclesOf(const Study& study, const Equipment& equipment)
{
    const TestCycle whole{nullptr, equipment.lastTested, equipment.testIntervalYears};
    const auto* safeguard = study.find<Safeguard>(equipment.id);
    if (!safeguard || safeguard->design.empty()) {
        return {whole};
    }
    QList<TestCycle> cycles;
    for (const Subsystem& each : safeguard->design) {
        const bool apart = each.testIntervalYears || each.lastTested.isValid();
        cycles.append({apart ? &each : nullptr, each.lastTested.isValid() ? each.lastTested : whole.last,
                       each.testIntervalYears ? each.testIntervalYears : whole.years});
    }
    // An interval that no subsystem follows is that of a test from end to end.
    if (std::ranges::all_of(safeguard->design,
                            [](const Subsystem& each) { return each.testIntervalYears.has_value(); })) {
        cycles << whole;
    }
    for (qsizetype i = 0; i < std::ssize(safeguard->design); ++i) {
        if (const Subsystem& each = safeguard->design[i]; each.partialIntervalYears) {
            // A proof test finds all that a partial one does.
            cycles.append(
                {&each, std::max(each.partialLastTested, cycles[i].last), each.partialIntervalYears, true});
        }
    }
    return cycles;
}

TestCycle nextTestOf(const Study& study, const Equipment& equipment)
{
    return std::ranges::min(testCyclesOf(study, equipment), {}, [](const TestCycle& each) {
        const QDate due = each.due();
        return std::pair(!due.isValid(), due);
    });
}

bool isNeverTested(const Study& study, const Safeguard& safeguard)
{
    return !safeguard.lastTested.isValid() &&
           std::ranges::any_of(testCyclesOf(study, safeguard),
                               [](const TestCycle& each) { return each.years && !each.last.isValid(); });
}

TestDue testDueOf(const Study& study, const Plant& plant, const Equipment& equipment)
{
    const TestCycle next = nextTestOf(study, equipment);
    TestDue test{next.due()};
    if (!test.due.isValid()) {
        return test;
    }
    if (next.subsystem) {
        test.subsystem = joinFilled({subsystemName(study.get<Safeguard>(equipment.id), *next.subsystem),
                                     next.partial ? Tr::tr("partial test") : QString()},
                                    ", ");
    }
    QList<const Impairment*> deferrals = plant.impairmentsOf(study, equipment.id);
    // A deferral of a test that has since been done does not cover the next one.
    deferrals.removeIf([&](const Impairment* each) {
        return each->equipment() != equipment.id || each->isBypass() ||
               each->status != ImpairmentStatus::Approved ||
               (each->start.isValid() && each->start.date() <= next.last);
    });
    std::ranges::sort(deferrals, {}, &Impairment::start);
    for (const Impairment* each : std::as_const(deferrals)) {
        // Nor does that of a later test cover this one.
        if (each->start.date() <= test.last().addDays(1)) {
            test.deferredTo = std::max(test.deferredTo, each->end.date());
        }
    }
    return test;
}

} // namespace lopa
