#include "core/text/quantity.h"

#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

#include <cmath>

namespace lopa {

void checkRange(double value, Quantity quantity)
{
    constexpr double largestCount = 1e6;
    if (!std::isfinite(value)) {
        throw Error(Tr::tr("The number is too large."));
    }
    const auto refuse = [value](const QString& rule) {
        throw Error(Tr::tr("%1 is out of range: %2.").arg(exactText(value), rule));
    };
    switch (quantity) {
    case Quantity::Pfd:
        if (value <= 0 || value > 1) {
            refuse(Tr::tr("a PFD is over 0 and at most 1"));
        }
        break;
    case Quantity::Probability:
        if (value <= 0 || value > 1) {
            refuse(Tr::tr("a probability is over 0 and at most 1"));
        }
        break;
    case Quantity::Share:
        if (value < 0 || value > 1) {
            refuse(Tr::tr("a share is from 0 to 1"));
        }
        break;
    case Quantity::Frequency:
    case Quantity::Tolerable:
        if (value <= 0) {
            refuse(Tr::tr("a frequency is over 0"));
        }
        break;
    case Quantity::Factor:
    case Quantity::Years:
    case Quantity::UndetectedRate:
        if (value <= 0) {
            refuse(Tr::tr("it must be over 0"));
        }
        break;
    case Quantity::Count:
        if (value < 0 || value > largestCount || value != std::floor(value)) {
            refuse(Tr::tr("it must be a whole number from 0 to a million"));
        }
        break;
    case Quantity::Sil:
        if (value < 1 || value > 4 || value != std::floor(value)) {
            refuse(Tr::tr("it is 1, 2, 3 or 4"));
        }
        break;
    case Quantity::Days:
    case Quantity::Hours:
    case Quantity::MinutesAvailable:
    case Quantity::MinutesNeeded:
    case Quantity::DetectedRate:
    case Quantity::Amount:
        if (value < 0) {
            refuse(Tr::tr("it cannot be negative"));
        }
        break;
    case Quantity::Signed:
        break;
    }
}

} // namespace lopa
