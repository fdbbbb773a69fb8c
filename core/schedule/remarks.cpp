#include "core/schedule/remarks.h"

#include "core/schedule/due_dates.h"
#include "core/text/tr.h"

namespace lopa {

QString deferralRemark(const Study& study, const Plant& plant, Id equipment, QDate today)
{
    if (plant.impairmentsOf(study, equipment).isEmpty()) {
        return {};
    }
    const Equipment& item = *study.equipment(equipment);
    const TestDue test = testDueOf(study, plant, item);
    if (!test.due.isValid() || today <= test.due || test.overdue(today)) {
        return {};
    }
    const bool pastMdt =
        static_cast<double>(test.due.daysTo(test.deferredTo)) > item.mdtDays.value.value_or(0);
    return (pastMdt ? Tr::tr("the test of %1 is deferred past its MDT, to %2")
                    : Tr::tr("the test of %1 is deferred to %2"))
        .arg(item.tag, test.deferredTo.toString(Qt::ISODate));
}

QString suspicionRemark(const Study& study, const Plant& plant, Id equipment)
{
    const auto [failed, component] = plant.suspicionOf(equipment);
    return failed == Id::None
               ? QString()
               : Tr::tr("%1 shares %2 with %3, which has failed")
                     .arg(study.equipment(equipment)->tag, component, study.equipment(failed)->tag);
}

} // namespace lopa
