#pragma once

#include "ui/grid/property_sheet.h"

namespace lopa {

/// What the study requires of a SIF, beside what its design achieves.
void describeVerification(Properties& properties, const Document& document, const Safeguard& safeguard);

/// The figures of a subsystem that its row has no room for, and its equations with their numbers.
void describeSubsystem(Properties& properties, const Safeguard& safeguard, const Subsystem& subsystem);

} // namespace lopa
