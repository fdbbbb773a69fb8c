#pragma once

#include "core/bypass/verdict.h"
#include "core/change/history.h"
#include "ui/paper/composition.h"

namespace lopa {

/// One page: the verdict and its basis, the scenarios, the measures and signature lines. Throws Error.
Composition permitOf(const Situation& situation, const StudyFile& file, const Impairment& impairment);
/// PFD, interval, MOST and MDT of every safeguard and initiator, for the control room.
Composition limitsTableOf(const Situation& situation, const StudyFile& file);

} // namespace lopa
