#pragma once

#include "core/study/reliability_data.h"

namespace lopa {

/// Copies the device's figures and source, and its name if the element has none.
void pick(Element& element, const Device& device);

/// "its λDU of 1.0E-7 is below the 3.0E-7", for each figure that claims more than the device's.
QStringList claimsBeyond(const Subsystem& subsystem, const Element& element, const Device& device);

} // namespace lopa
