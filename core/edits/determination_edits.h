#pragma once

#include "core/change/draft.h"
#include "core/risk/results.h"
#include "core/standing/statements.h"

namespace lopa {

/// It then counts as 1 wherever it is credited. One that has no type becomes a SIF.
void markToBeDetermined(Draft& draft, Id safeguard);
/// Gives a safeguard that is to be determined the PFD that the study requires of it. Throws Error if there is
/// none.
void adoptRequiredPfd(Draft& draft, const Results& results, Id safeguard);

/// The same, with a note if the requirement is only on paper.
void adoptRequirement(Draft& draft, const Situation& situation, Id safeguard);

} // namespace lopa
