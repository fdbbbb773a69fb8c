#include "core/reliability/weibull_fit.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace lopa {
namespace {

/// Half the 90th percentile of χ² with one degree of freedom.
constexpr double allowedDrop = 2.7055 / 2;
constexpr double leastLogShape = -9;
constexpr double mostLogShape = 6;
constexpr double leastLevel = -30;
constexpr double mostLevel = 3;

using Function = std::function<double(double)>;

/// Where a function is greatest, and its value. A scan comes first, since it may be flat far from its peak.
std::pair<double, double> maximise(const Function& f, double low, double high)
{
    constexpr int steps = 12;
    constexpr int bits = 26;
    const double step = (high - low) / steps;
    std::pair best(low, -HUGE_VAL);
    for (int i = 0; i <= steps; ++i) {
        if (const double value = f(low + i * step); value > best.second) {
            best = {low + i * step, value};
        }
    }
    const auto [x, least] = boost::math::tools::brent_find_minima([&f](double at) { return -f(at); },
                                                                  std::max(low, best.first - step),
                                                                  std::min(high, best.first + step), bits);
    return -least > best.second ? std::pair(x, -least) : best;
}

/// Where a function that is positive at `from` falls to zero on the way to `to`; nothing if it does not.
std::optional<double> zeroToward(const Function& f, double from, double to)
{
    constexpr int bits = 36;
    double inside = from;
    double step = 0.25;
    while (inside != to) {
        const double next = to > from ? std::min(to, inside + step) : std::max(to, inside - step);
        if (f(next) < 0) {
            if (f(inside) <= 0) {
                return inside;
            }
            std::uintmax_t mostSteps = 100;
            return boost::math::tools::toms748_solve(f, std::min(inside, next), std::max(inside, next),
                                                     boost::math::tools::eps_tolerance<double>(bits),
                                                     mostSteps)
                .first;
        }
        inside = next;
        step *= 2;
    }
    return std::nullopt;
}

double levelOf(double share)
{
    return std::log(-std::log1p(-share));
}

double shareAtLevel(double level)
{
    return -std::expm1(-std::exp(level));
}

void expectFittable(const std::vector<Observation>& data)
{
    Observation all;
    double oldestSurvivor = 0;
    double youngestFailure = HUGE_VAL;
    for (const Observation& each : data) {
        all.tested += each.tested;
        all.failed += each.failed;
        oldestSurvivor = each.failed < each.tested ? each.age : oldestSurvivor;
        youngestFailure = each.failed > 0 ? std::min(youngestFailure, each.age) : youngestFailure;
    }
    if (data.empty()) {
        throw Error(Tr::tr("There are no test records with an age."));
    }
    if (all.failed == 0) {
        throw Error(Tr::tr("There are no failures, so no curve can be fitted."));
    }
    if (all.failed == all.tested) {
        throw Error(Tr::tr("There are no survivors, so no curve can be fitted."));
    }
    if (data.size() == 1) {
        throw Error(Tr::tr("The records are of one age only, so no curve can be fitted."));
    }
    // The likelihood is concave, so its slope at a shape of 0 says whether the best shape is positive.
    double slope = 0;
    for (const Observation& each : data) {
        slope += std::log(each.age) * (each.failed - each.tested * all.failed / all.tested);
    }
    if (slope <= 1e-9 * all.failed) {
        throw Error(Tr::tr("The share found failed does not rise with age, so no curve can be fitted."));
    }
    if (oldestSurvivor <= youngestFailure) {
        throw Error(Tr::tr("No survivor is older than the youngest failure, so the records do not say how "
                           "steep the curve is."));
    }
}

} // namespace

std::vector<Observation> pooled(std::vector<Observation> observations)
{
    std::ranges::sort(observations, {}, &Observation::age);
    std::vector<Observation> ages;
    for (const Observation& each : observations) {
        if (ages.empty() || ages.back().age != each.age) {
            ages.push_back({each.age});
        }
        ages.back().tested += each.tested;
        ages.back().failed += each.failed;
    }
    return ages;
}

WeibullFit::WeibullFit(std::vector<Observation> observations, Model model)
    : m_data(pooled(std::move(observations))), m_model(model)
{
    expectFittable(m_data);
    double failures = 0;
    double tested = 0;
    for (const Observation& each : m_data) {
        m_logAges.push_back(std::log(each.age));
        m_best.logAge += each.failed * m_logAges.back();
        failures += each.failed;
        tested += each.tested;
    }
    m_best.logAge /= failures;

    const auto bestLevel = [this](double logShape, double p0) {
        return maximise(
            [&](double level) { return likelihoodOf({m_best.logAge, level, std::exp(logShape), p0}); },
            leastLevel, mostLevel + std::exp(logShape) * (m_logAges.back() - m_logAges.front()) / 8);
    };
    const auto bestShape = [&](double p0) {
        return maximise([&](double logShape) { return bestLevel(logShape, p0).second; }, leastLogShape,
                        mostLogShape);
    };
    if (model == Model::FailedFromStart) {
        m_best.p0 = maximise([&](double p0) { return bestShape(p0).second; }, 0, failures / tested).first;
    }
    const double logShape = bestShape(m_best.p0).first;
    m_best.shape = std::exp(logShape);
    std::tie(m_best.level, m_logLikelihood) = bestLevel(logShape, m_best.p0);
    if (logShape < leastLogShape + 1 || logShape > mostLogShape - 1 || !std::isnormal(scale())) {
        throw Error(Tr::tr(
            "The best curve through these records is flat or a sheer step, so they cannot be fitted."));
    }
}

double WeibullFit::likelihoodOf(const Curve& curve) const
{
    constexpr double largestExponent = 200;
    double sum = 0;
    for (size_t i = 0; i < m_data.size(); ++i) {
        const double level = curve.level + curve.shape * (m_logAges[i] - curve.logAge);
        // Continued in a straight line, so that it keeps its slope instead of overflowing.
        const double hazard =
            std::exp(std::min(level, largestExponent)) * (1 + std::max(0.0, level - largestExponent));
        sum += (m_data[i].tested - m_data[i].failed) * (std::log1p(-curve.p0) - hazard);
        if (m_data[i].failed > 0) {
            sum += m_data[i].failed * (curve.p0 == 0 && level < leastLevel
                                           ? level
                                           : std::log(curve.p0 - (1 - curve.p0) * std::expm1(-hazard)));
        }
    }
    return sum;
}

double WeibullFit::profile(double logAge, double share) const
{
    const auto withP0 = [&](double p0) {
        const double level = levelOf((share - p0) / (1 - p0));
        return maximise(
                   [&](double logShape) { return likelihoodOf({logAge, level, std::exp(logShape), p0}); },
                   leastLogShape, mostLogShape)
            .second;
    };
    return m_model == Model::Plain ? withP0(0) : maximise(withP0, 0, share * (1 - 1e-9)).second;
}

double WeibullFit::scale() const
{
    return std::exp(m_best.logAge - m_best.level / m_best.shape);
}

double WeibullFit::at(double age) const
{
    return m_best.p0 +
           (1 - m_best.p0) * shareAtLevel(m_best.level + m_best.shape * (std::log(age) - m_best.logAge));
}

double WeibullFit::ageAt(double share) const
{
    return share <= m_best.p0
               ? 0
               : scale() * std::exp(levelOf((share - m_best.p0) / (1 - m_best.p0)) / m_best.shape);
}

double WeibullFit::lowerAgeAt(double share) const
{
    constexpr double decadesSearched = 30;
    const double best = ageAt(share);
    if (!std::isnormal(best)) {
        return 0;
    }
    const double last = std::min(std::log(best), m_logAges.front()) - decadesSearched * std::log(10.0);
    const auto bound =
        zeroToward([&](double logAge) { return profile(logAge, share) - m_logLikelihood + allowedDrop; },
                   std::log(best), last);
    return bound ? std::exp(*bound) : 0;
}

std::pair<double, double> WeibullFit::bandAt(double age) const
{
    const double from =
        std::clamp(m_best.level + m_best.shape * (std::log(age) - m_best.logAge), leastLevel, mostLevel);
    const auto bound = [&](double to) {
        return shareAtLevel(zeroToward(
                                [&](double level) {
                                    return profile(std::log(age), shareAtLevel(level)) - m_logLikelihood +
                                           allowedDrop;
                                },
                                from, to)
                                .value_or(to));
    };
    return {bound(leastLevel), bound(mostLevel)};
}

std::optional<double> polynomialTrend(const std::vector<Observation>& observations, double age)
{
    if (observations.size() < 3) {
        return std::nullopt;
    }
    // With ages measured from this one, the answer is the constant term of the normal equations.
    std::array<double, 5> x{};
    std::array<double, 3> y{};
    for (const Observation& each : observations) {
        const double offset = (each.age - age) / observations.back().age;
        for (size_t power = 0; power < x.size(); ++power) {
            x.at(power) += each.tested * std::pow(offset, power);
        }
        for (size_t power = 0; power < y.size(); ++power) {
            y.at(power) += each.failed * std::pow(offset, power);
        }
    }
    const auto determinant = [&x](double a, double b, double c) {
        return a * (x[2] * x[4] - x[3] * x[3]) - b * (x[1] * x[4] - x[2] * x[3]) +
               c * (x[1] * x[3] - x[2] * x[2]);
    };
    return determinant(y[0], y[1], y[2]) / determinant(x[0], x[1], x[2]);
}

} // namespace lopa
