#pragma once

#include "core/schedule/plant.h"

namespace lopa {

/// Calendar months where the interval is whole months, else whole days.
QDate afterInterval(QDate from, double years);

/// One round of tests: that of a piece of equipment, or of one of its subsystems.
struct TestCycle {
    const Subsystem* subsystem = nullptr;
    QDate last;
    std::optional<double> years;
    bool partial = false;

    /// Invalid without a last test and an interval.
    QDate due() const { return last.isValid() && years ? afterInterval(last, *years) : QDate(); }
};

/// One for each subsystem, in their order; then any that is from end to end, and the partial tests.
QList<TestCycle> testCyclesOf(const Study& study, const Equipment& equipment);
/// The one that falls due first; if none does, the first.
TestCycle nextTestOf(const Study& study, const Equipment& equipment);
inline QDate dueDate(const Study& study, const Equipment& equipment)
{
    return nextTestOf(study, equipment).due();
}
/// Whether it has an interval and no last test.
bool isNeverTested(const Study& study, const Safeguard& safeguard);

struct TestDue {
    QDate due;
    QDate deferredTo;  ///< by an approved deferral
    QString subsystem; ///< if the date is that of one alone

    QDate last() const { return std::max(due, deferredTo); }
    bool overdue(QDate today) const { return due.isValid() && today > last(); }
};

TestDue testDueOf(const Study& study, const Plant& plant, const Equipment& equipment);

} // namespace lopa
