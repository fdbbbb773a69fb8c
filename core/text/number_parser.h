#pragma once

#include "core/text/numeral.h"
#include "core/text/quantity.h"

namespace lopa {

struct ParsedNumber {
    std::optional<double> value; ///< unset for a blank, "-", "N/A", or a bound with no conservative end
    QString note;                ///< to be shown: how a range or a bound was taken
};

/// The one reader of numbers in cells, editors, pasted text and options. It ignores the locale.
/// Throws Error for text that is unreadable, ambiguous or out of the quantity's range.
ParsedNumber parseNumber(const QString& text, Quantity quantity, DecimalMark mark = DecimalMark::Unknown);

/// Whether the text says "does not apply", as opposed to being blank.
bool saysNotApplicable(const QString& text);

/// Whether the text is meant as a number rather than a name, even if it is not a valid one.
bool looksNumeric(const QString& text);

} // namespace lopa
