#pragma once

#include "core/risk/requirement.h"
#include "ui/grid/form_view.h"

namespace lopa {

/// The longest test interval that meets a PFD: the SIF's, and that of each subsystem which has its own.
QString longestIntervalText(const Safeguard& safeguard, double requiredPfd);
/// What the study requires of a SIF, beside what its design achieves.
void describeVerification(Properties& properties, const Document& document, const Safeguard& safeguard);

/// The failure data of an element, or of the subsystem itself.
void describePart(Properties& properties, const Safeguard& safeguard, const Subsystem& subsystem,
                  const Element& part);
/// Its partial test, repair and common causes, which most designs leave blank.
void describeUpkeep(Properties& properties, const Safeguard& safeguard, const Subsystem& subsystem);
void describeEquations(Properties& properties, const Safeguard& safeguard, const Subsystem& subsystem);

} // namespace lopa
