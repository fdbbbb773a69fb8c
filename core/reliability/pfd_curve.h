#pragma once

#include "core/reliability/weibull_fit.h"
#include "core/study/equipment.h"

namespace lopa {

/// How a safeguard's PFD depends on its test interval.
class PfdCurve {
public:
    enum class Basis : std::uint8_t { None, Design, Fit, StraightLine };

    /// `fit` is that of its test records, in years, if it has any.
    PfdCurve(Safeguard safeguard, std::optional<WeibullFit> fit);

    Basis basis() const { return m_basis; }
    /// Nothing if there is no basis.
    std::optional<double> at(double intervalYears) const;

private:
    Safeguard m_safeguard;
    std::optional<WeibullFit> m_fit;
    Basis m_basis = Basis::None;
};

/// How much worse a stated PFD is at this interval than at the one that it is for. Never under 1: testing
/// more often is no evidence of a better PFD.
double worseningAt(const Safeguard& safeguard, const PfdCurve& curve, double intervalYears);

/// The subsystem whose own interval a chart moves: the chosen one if it has its own, or else the first with
/// one if none follows the safeguard's. Null for the safeguard's interval.
const Subsystem* movedSubsystem(const Safeguard& safeguard, Id chosen);
/// The same design, restated so that this subsystem alone follows the safeguard's interval.
Safeguard byIntervalOf(Safeguard safeguard, const Subsystem* own);

} // namespace lopa
