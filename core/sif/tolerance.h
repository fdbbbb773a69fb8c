#pragma once

#include <cmath>
#include <optional>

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

/// Whether a gap is known, and more than 1.
inline bool overTarget(std::optional<double> gap)
{
    return gap && !atMost(*gap, 1);
}

} // namespace lopa
