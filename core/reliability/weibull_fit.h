#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace lopa {

/// Quantal response data: of those tested at an age, so many were found failed.
struct Observation {
    double age = 0;
    double tested = 0;
    double failed = 0;

    bool operator==(const Observation&) const = default;
};

/// Those of one age added together, by rising age.
std::vector<Observation> pooled(std::vector<Observation> observations);

/// F(t) = p0 + (1 − p0)(1 − exp(−(t/η)^β)), fitted by maximum likelihood. Ages are in any one unit.
class WeibullFit {
public:
    enum class Model : std::uint8_t { Plain, FailedFromStart };

    /// Throws Error, with the reason, for data that cannot be fitted.
    explicit WeibullFit(std::vector<Observation> observations, Model model = Model::Plain);

    const std::vector<Observation>& observations() const { return m_data; }
    double shape() const { return m_best.shape; }
    double scale() const;
    double failedFromStart() const { return m_best.p0; }
    /// Without the binomial coefficients.
    double logLikelihood() const { return m_logLikelihood; }

    double at(double age) const;
    /// The age at which the curve reaches a share under 1; 0 if it starts there.
    double ageAt(double share) const;
    /// Its one-sided 95 % profile-likelihood bound; 0 if the data allow the share from the start.
    double lowerAgeAt(double share) const;
    /// The one-sided 95 % bounds on the plain curve at an age.
    std::pair<double, double> bandAt(double age) const;

private:
    /// ln(−ln(1 − W)) = level + shape × (ln t − logAge), where W is the Weibull part.
    struct Curve {
        double logAge = 0;
        double level = 0;
        double shape = 1;
        double p0 = 0;
    };

    double likelihoodOf(const Curve& curve) const;
    /// The best that any curve through this point can do.
    double profile(double logAge, double share) const;

    std::vector<Observation> m_data;
    std::vector<double> m_logAges;
    Model m_model;
    Curve m_best;
    double m_logLikelihood = 0;
};

/// The least-squares parabola through the observed shares, weighted by the numbers tested: its value at an
/// age. It is for comparison only. Nothing with fewer than three ages.
std::optional<double> polynomialTrend(const std::vector<Observation>& observations, double age);

} // namespace lopa
