#include "core/reliability/pfd_curve.h"

#include "core/sif/sif_design.h"

namespace lopa {

PfdCurve::PfdCurve(Safeguard safeguard, std::optional<WeibullFit> fit)
    : m_safeguard(withFixedPfdsPinned(std::move(safeguard))), m_fit(std::move(fit))
{
    if (designPfd(m_safeguard, 1.0)) {
        m_basis = Basis::Design;
    } else if (m_fit) {
        m_basis = Basis::Fit;
    } else if (m_safeguard.pfd && m_safeguard.testIntervalYears) {
        m_basis = Basis::StraightLine;
    }
}

std::optional<double> PfdCurve::at(double intervalYears) const
{
    if (m_basis == Basis::StraightLine) {
        const double present = *m_safeguard.testIntervalYears;
        return std::min(1.0, *m_safeguard.pfd * intervalYears /
                                 std::min(present, m_safeguard.pfdIntervalYears.value_or(present)));
    }
    return m_basis == Basis::Fit ? m_fit->at(intervalYears) : designPfd(m_safeguard, intervalYears);
}

double worseningAt(const Safeguard& safeguard, const PfdCurve& curve, double intervalYears)
{
    const auto base = safeguard.pfdIntervalYears ? safeguard.pfdIntervalYears : safeguard.testIntervalYears;
    if (!base || safeguard.hasEquations()) {
        return 1;
    }
    // Wear-out can make a longer interval worse than a straight line.
    const double fitted =
        curve.basis() == PfdCurve::Basis::Fit ? *curve.at(intervalYears) / *curve.at(*base) : 1;
    return std::max({1.0, intervalYears / *base, fitted});
}

const Subsystem* movedSubsystem(const Safeguard& safeguard, Id chosen)
{
    const auto hasOwn = [](const Subsystem& each) { return each.testIntervalYears && !each.pfd; };
    if (const Subsystem* wanted = findById(safeguard.design, chosen); wanted && hasOwn(*wanted)) {
        return wanted;
    }
    const auto first = std::ranges::find_if(safeguard.design, hasOwn);
    return first == safeguard.design.end() || followsItsInterval(safeguard) ? nullptr : &*first;
}

Safeguard byIntervalOf(Safeguard safeguard, const Subsystem* own)
{
    safeguard = withFixedPfdsPinned(std::move(safeguard));
    if (!own) {
        return safeguard;
    }
    for (Subsystem& each : safeguard.design) {
        if (each.id == own->id) {
            each.testIntervalYears.reset();
        } else if (!each.testIntervalYears) {
            each.testIntervalYears = safeguard.testIntervalYears;
        }
    }
    safeguard.testIntervalYears = own->testIntervalYears;
    return safeguard;
}

} // namespace lopa
