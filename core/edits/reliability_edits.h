#pragma once

#include "core/change/draft.h"
#include "core/reliability/pfd_curve.h"
#include "core/risk/results.h"

namespace lopa {

/// Moves a safeguard along its curve. A design gives its own new PFD; otherwise the stated PFD, and any that
/// its layers state, change in proportion.
void moveAlongCurve(Draft& draft, const Results& results, Id safeguard, const PfdCurve& curve,
                    double intervalYears);

/// Sets λDU and λDD from the total dangerous rate and the diagnostic coverage.
void splitDangerousRate(Subsystem& subsystem, double lambdaD, double diagnosticCoverage);

} // namespace lopa
