#pragma once

#include "ui/charts/interval_chart.h"

namespace lopa {

/// A safeguard's PFD against its test interval, over the SIL bands.
Chart* pfdChart(Context& context, std::function<IntervalChart::Subject()> subject);
/// That of the safeguard in focus.
Chart* focusedPfdChart(Context& context);

} // namespace lopa
