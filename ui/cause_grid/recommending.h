#pragma once

#include "ui/grid/grid_view.h"

namespace lopa {

/// Asks what should be done, and then who is to do it. The first answer is kept whether or not the second is
/// given.
void askForRecommendation(GridView& view, const Scenario& scenario);

} // namespace lopa
