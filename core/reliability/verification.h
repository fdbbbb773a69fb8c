#pragma once

#include "core/risk/working.h"
#include "core/study/equipment.h"

namespace lopa {

/// A subsystem's equations for its PFD and PFH, with their numbers; nothing while it is unfinished or has a
/// fixed PFD.
std::vector<Figure> equationsOf(const Safeguard& safeguard, const Subsystem& subsystem);
/// The same for its spurious trips, and its elements' safe failure fractions, as far as they have λS.
std::vector<Figure> safeFailureEquationsOf(const Subsystem& subsystem);

} // namespace lopa
