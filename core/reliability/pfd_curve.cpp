#include "core/reliability/pfd_curve.h"

#include "core/reliability/sif_design.h"

namespace lopa {

PfdCurve::PfdCurve(Safeguard safeguard) : m_safeguard(std::move(safeguard))
{
    if (designPfd(m_safeguard, 1.0)) {
        m_basis = Basis::Design;
    } else if (m_safeguard.pfd && m_safeguard.testIntervalYears) {
        m_basis = Basis::StraightLine;
    }
}

std::optional<double> PfdCurve::at(double intervalYears) const
{
    if (m_basis == Basis::StraightLine) {
        return std::min(1.0, *m_safeguard.pfd * intervalYears / *m_safeguard.testIntervalYears);
    }
    return designPfd(m_safeguard, intervalYears);
}

} // namespace lopa
