#pragma once

#include <functional>
#include <optional>

namespace lopa {

/// The largest x from `low` to `high`, both over 0, at which a function that never falls is at most `level`.
/// Nothing if it is above the level even at `low`.
std::optional<double> crossing(const std::function<double(double)>& rising, double level, double low,
                               double high);

} // namespace lopa
