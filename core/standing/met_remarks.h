#pragma once

#include "core/standing/situation.h"

namespace lopa {

/// What a reader should know of a scenario that is met, though it does not change that. `errors` are those
/// that bear on it.
QString remarksOnMet(const Situation& situation, const Scenario& scenario, const ErrorTally& errors);

} // namespace lopa
