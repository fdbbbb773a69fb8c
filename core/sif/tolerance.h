#pragma once

#include <cmath>

namespace lopa {

/// LOPA values sit on band edges all day, and 0.1 × 0.1 × 0.1 / 1E-5 is not quite 100 in doubles.
inline constexpr double relativeTolerance = 1e-9;

inline bool atMost(double value, double limit)
{
    return value <= limit + relativeTolerance * std::abs(limit);
}

inline bool atLeast(double value, double limit)
{
    return value >= limit - relativeTolerance * std::abs(limit);
}

} // namespace lopa
