#pragma once

#include "core/schedule/plant.h"

namespace lopa {

// What a reader should know of equipment that is in service, though it raises no error. Each is empty if
// there is nothing.

/// "the test of PSV-1 is deferred to 2027-06-01", from its due date on.
QString deferralRemark(const Study& study, const Plant& plant, Id equipment, QDate today);
/// "SIF-2 shares SIS-1 with SIF-1, which has failed".
QString suspicionRemark(const Study& study, const Plant& plant, Id equipment);

} // namespace lopa
