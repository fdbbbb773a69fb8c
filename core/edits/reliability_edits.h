#pragma once

#include "core/change/draft.h"
#include "core/reliability/mdt_proposal.h"
#include "core/reliability/pfd_curve.h"
#include "core/risk/results.h"

namespace lopa {

/// Moves a safeguard along its curve. A design's equations give their own new PFD. Stated PFDs, its layers'
/// too, rise in proportion to a longer interval, and never fall.
void moveAlongCurve(Draft& draft, const Results& results, Id safeguard, const PfdCurve& curve,
                    double intervalYears);

/// Sets λDU and λDD from the total dangerous rate and the diagnostic coverage.
void splitDangerousRate(FailureData& part, double lambdaD, double diagnosticCoverage);

/// Does nothing for a proposal that was refused. `signature` says who adopted it, and when.
void adoptMdt(Draft& draft, const MdtProposal& proposal, const Population& population, const WeibullFit& fit,
              const QString& signature);

} // namespace lopa
