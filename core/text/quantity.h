#pragma once

#include <QString>

#include <cstdint>

namespace lopa {

inline constexpr double daysPerYear = 365;
inline constexpr double hoursPerDay = 24;
inline constexpr double hoursPerYear = daysPerYear * hoursPerDay;

/// What a number measures. It decides the units that may be typed, the valid range, and which end of
/// a range is the conservative one.
enum class Quantity : std::uint8_t {
    Frequency, ///< per year
    Tolerable, ///< a target or limit, per year
    Pfd,
    Probability,
    Factor, ///< an enabler's value, which for a multiplier may exceed 1
    Share,  ///< 0 to 1, ends included
    Years,
    Days,
    Hours,
    MinutesAvailable,
    MinutesNeeded,
    UndetectedRate, ///< per hour, over 0
    DetectedRate,   ///< per hour, 0 or more
    Amount,         ///< 0 or more, with no unit
    Count,          ///< a whole number, 0 or more
    Sil,            ///< 1 to 4
    Signed,
};

/// Throws Error, naming the range, unless the value is valid for the quantity.
void checkRange(double value, Quantity quantity);

} // namespace lopa
