#pragma once

#include "core/change/draft.h"

namespace lopa {

/// A company's standard: any of a library, risk criteria and rules, held as a study with nothing else.
struct CompanyLibrary {
    Study contents;
    bool hasEntries = false;
    bool hasCriteria = false;
    bool hasRules = false;
};

/// Adds the entries and devices that the study lacks and updates those with the same id. With `updatePicked`,
/// a frequency or PFD that is still its entry's old one follows the entry.
void adoptEntries(Draft& draft, const Study& from, bool updatePicked);

/// Replaces the criteria, matching receptors and levels by id. Those that the new criteria lack stay if a
/// scenario is assessed by them.
void adoptCriteria(Draft& draft, const Study& from);

void adoptRules(Draft& draft, const Study& from);

} // namespace lopa
