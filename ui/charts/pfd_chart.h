#pragma once

#include "ui/charts/chart.h"

namespace lopa {

/// A safeguard's PFD against its test interval, over the SIL bands. `safeguard` is asked on every refresh.
Chart* pfdChart(Context& context, std::function<Id()> safeguard);

/// That of the safeguard in focus.
Chart* focusedPfdChart(Context& context);

/// The PFD of a design from moment to moment, over its life.
Chart* sawToothChart(Context& context, std::function<Id()> safeguard);

} // namespace lopa
