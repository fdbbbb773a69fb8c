#pragma once

#include "core/change/draft.h"
#include "core/risk/results.h"

namespace lopa {

// A review or an approval is of a scenario as it was, and ends when that changes.

/// Without what no review is about: its number and state, test dates, and the words of a specification.
Scenario substanceOf(Scenario scenario);
Safeguard substanceOf(Safeguard safeguard);
Initiator substanceOf(Initiator initiator);

/// Those that its causes, their initiators and their safeguards name.
IdList libraryEntriesOf(const Study& study, const Scenario& scenario);

void setDraft(Scenario& scenario);

/// Returns to draft what the edit has changed or commented on, and signs what it has approved. Throws Error
/// for an approval while a comment is open. `before` and `results` are from before the edit.
void followApprovals(Draft& draft, const Study& before, const Results& results, const QString& author,
                     QDate today);

/// "Approved by the lead on 2027-03-01", or just its state.
QString approvalText(const Results& results, const Scenario& scenario);
/// An older study may have it approved with a comment open, which does not count.
bool isApproved(const Results& results, const Scenario& scenario);

} // namespace lopa
