#pragma once

#include "core/change/draft.h"

namespace lopa {

/// If the text names one safeguard that the scenario credits, it is taken to improve that one. Returns its
/// id.
Id recommend(Draft& draft, Id scenario, const QString& text);

/// What the team says of the safeguard that a recommendation has become.
struct NewSafeguard {
    QString tag;
    QString hazard; ///< one of its own, such as a spurious trip, which becomes a scenario to be assessed
    std::optional<SafeguardType> type;
    std::optional<double> intervalYears;
    std::array<std::optional<bool>, iplCriteria.size()> criteria;
};

/// Completes a recommendation as a new safeguard, listed wherever the recommendation acts. It is credited
/// only with a type, an interval and a yes to each criterion.
void completeAsSafeguard(Draft& draft, Id recommendation, const NewSafeguard& made);

/// Completes one that improves a safeguard, which takes its PFD if that is lower. `basis` says what was done.
/// Throws Error.
void completeImprovement(Draft& draft, Id recommendation, const QString& basis);
void rejectRecommendation(Draft& draft, Id recommendation, const QString& reason);

} // namespace lopa
