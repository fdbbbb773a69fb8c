#include "core/sif/crossing.h"

#include <boost/math/tools/roots.hpp>

#include <cmath>

namespace lopa {

std::optional<double> crossing(const std::function<double(double)>& rising, double level, double low,
                               double high)
{
    if (rising(high) <= level) {
        return high;
    }
    if (rising(low) > level) {
        return std::nullopt;
    }
    // On a log scale, since the answer may be in any decade; on the sign alone, since the function may be
    // flat.
    const auto side = [&](double logX) { return rising(std::exp(logX)) <= level ? -1.0 : 1.0; };
    if (side(std::log(low)) == side(std::log(high))) {
        return side(std::log(low)) > 0 ? low : high;
    }
    const auto close = [](double a, double b) { return b - a < 1e-15; };
    std::uintmax_t mostSteps = 200;
    return std::exp(boost::math::tools::bisect(side, std::log(low), std::log(high), close, mostSteps).first);
}

} // namespace lopa
