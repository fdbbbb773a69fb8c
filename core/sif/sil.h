#pragma once

#include "core/study/criteria.h"

namespace lopa {

inline constexpr int beyondSil4 = 5;

/// 0 to 4, or beyondSil4.
int requiredSil(double rrf, SilAtBoundary boundary);

/// The band that a PFD lies in, 0 to 4.
int achievedSil(double pfd);
/// The same for a PFH, per hour.
int pfhSil(double pfh);

/// "No SIL", "SIL 2", "Beyond SIL 4: redesign".
QString silText(int sil);

/// "SIL 1 (RRF 22)": a SIL is never printed without the RRF behind it.
QString silWithRrf(int sil, double rrf);

} // namespace lopa
