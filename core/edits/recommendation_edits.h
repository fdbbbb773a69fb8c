#pragma once

#include "core/change/draft.h"

namespace lopa {

void recommend(Draft& draft, Id scenario, const QString& text);

/// Completes a recommendation as a new safeguard, credited wherever the recommendation acts. If the new
/// layer brings a hazard of its own, such as a spurious trip, that becomes a scenario to be assessed.
void completeAsSafeguard(Draft& draft, Id recommendation, const QString& tag, const QString& newHazard);

void rejectRecommendation(Draft& draft, Id recommendation, const QString& reason);

} // namespace lopa
