#pragma once

#include "core/risk/requirement.h"
#include "core/risk/working.h"

namespace lopa {

/// A subsystem's equations with their numbers; nothing while it is unfinished or has a fixed PFD.
std::vector<Figure> equationsOf(const Safeguard& safeguard, const Subsystem& subsystem);

/// For a design that misses its required PFD: what limits it, and what a shorter interval or one more channel
/// gives.
std::vector<Figure> remediesFor(const Safeguard& safeguard, double requiredPfd);

} // namespace lopa
