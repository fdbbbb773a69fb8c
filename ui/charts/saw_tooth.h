#pragma once

#include "ui/charts/interval_chart.h"

namespace lopa {

/// The exact PFD of a design over its life. It climbs between tests, and falls at each by what the test
/// finds.
Chart* sawToothChart(Context& context, std::function<IntervalChart::Subject()> subject);

} // namespace lopa
