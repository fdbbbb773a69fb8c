#include "core/reliability/event_rate.h"

#include <boost/math/special_functions/gamma.hpp>

namespace lopa {
namespace {

/// χ²(p; 2k) / 2, which is the quantile of a gamma distribution of shape k.
double halfChiSquared(double p, int k)
{
    return boost::math::gamma_p_inv(static_cast<double>(k), p);
}

} // namespace

double EventRate::lower() const
{
    return events == 0 ? 0 : halfChiSquared(0.05, events) / years;
}

double EventRate::upper() const
{
    return halfChiSquared(0.95, events + 1) / years;
}

double EventRate::upper70() const
{
    return halfChiSquared(0.7, events + 1) / years;
}

double EventRate::updated(double prior) const
{
    return (0.5 + events) / (0.5 / prior + years);
}

} // namespace lopa
