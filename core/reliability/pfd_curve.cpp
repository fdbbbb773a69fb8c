#include "core/reliability/pfd_curve.h"

#include "core/sif/sif_design.h"

namespace lopa {

PfdCurve::PfdCurve(Safeguard safeguard, std::optional<WeibullFit> fit)
    : m_safeguard(std::move(safeguard)), m_fit(std::move(fit))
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
        return std::min(1.0, *m_safeguard.pfd * intervalYears / *m_safeguard.testIntervalYears);
    }
    return m_basis == Basis::Fit ? m_fit->at(intervalYears) : designPfd(m_safeguard, intervalYears);
}

} // namespace lopa
