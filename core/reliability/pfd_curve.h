#pragma once

#include "core/study/equipment.h"

namespace lopa {

/// How a safeguard's PFD depends on its test interval.
class PfdCurve {
public:
    enum class Basis : std::uint8_t { None, Design, StraightLine };

    explicit PfdCurve(Safeguard safeguard);

    Basis basis() const { return m_basis; }
    /// Nothing if there is no basis.
    std::optional<double> at(double intervalYears) const;

private:
    Safeguard m_safeguard;
    Basis m_basis = Basis::None;
};

} // namespace lopa
