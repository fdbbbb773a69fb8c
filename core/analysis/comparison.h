#pragma once

#include "core/change/history.h"
#include "core/standing/situation.h"

namespace lopa {

/// Two studies side by side, even if their ids have nothing to do with each other.
struct StudyComparison {
    /// The old study, with the ids of the new one's matching records. Scenarios match first by their causes.
    /// Records match by name and description; then by description, which follows a renumbering; then by name.
    Study before;
    std::vector<Difference> differences;
};

/// The study, with the ids of the matching records of the other.
Study alignedWith(const Study& study, const Study& other);
StudyComparison compareStudies(const Study& before, const Study& after);

/// The scenarios that came, went, or whose result or standing differs.
IdList movedScenarios(const Situation& before, const Situation& after);

} // namespace lopa
