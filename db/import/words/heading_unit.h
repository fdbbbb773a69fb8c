#pragma once

#include <QString>
#include <optional>

namespace lopa {

/// What a heading says of the scale of the figures under it.
struct HeadingUnit {
    std::optional<double> perYear; ///< 12 for "per month"
    std::optional<double> years;   ///< a length of time that stands alone, as in "Interval (months)"
    double power = 1;              ///< "x 1E-6"
    int exponent = 0;              ///< -1 for "10^-x"
    bool period = false;           ///< "once in so many years"
    bool percent = false;
    QString unknown; ///< such as "per batch"

    bool scales() const { return power != 1 || exponent != 0 || period; }
};

/// Takes the signs and figures of a unit out of a heading, and leaves its words.
HeadingUnit takeScale(QString& heading);

} // namespace lopa
