#pragma once

#include <QString>

#include <cstdint>
#include <optional>

namespace lopa {

/// What the rest of a file says its decimal mark is.
enum class DecimalMark : std::uint8_t { Unknown, Point, Comma };

/// Lower case, with the many spellings of spaces, minus signs, times signs and superscripts made one.
QString normalisedNumberText(const QString& text);

/// Reads a number with no unit from normalised text: "0,01", "1e-2", "1x10^-2", "1/100", "1 in 100".
/// Gives nothing for other text, and throws Error for an ambiguous one such as "1,000".
std::optional<double> readNumeral(const QString& text, DecimalMark mark);

} // namespace lopa
