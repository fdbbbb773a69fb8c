#pragma once

#include "core/text/quantity.h"

#include <optional>

namespace lopa {

/// To so many significant figures.
double roundedTo(double value, int figures);

// Numbers are written the same way in every locale: a point for decimals, and no grouping.

/// "1.0E-3": a result, to two significant figures.
QString scientific(double value);

/// "1.25E-3": an input, exactly if four figures will do, else to three.
QString statedScientific(double value);

/// "22" or "0.25": a gap or an RRF. It gains figures rather than appear to sit on a band edge that it is not
/// on.
QString ratioText(double value);

/// Up to `figures` significant figures, with an exponent only for very large or small values.
QString plainText(double value, int figures = 4);

/// The shortest text that the number parser reads back as exactly this value.
QString exactText(double value);

/// "8 days", "19 hours".
QString daysText(double days);

/// "GBP 1 250 000", to the whole unit from 100 up. The spaces do not break.
QString moneyText(double amount, const QString& currency = {});

/// A stated value as it is shown, with its unit if it is a time.
QString quantityText(double value, Quantity quantity);

/// A dash for what is not known.
QString orDash(std::optional<double> value, QString (*format)(double) = scientific);

} // namespace lopa
