#pragma once

#include "core/change/draft.h"
#include "core/edits/lexicon.h"
#include "core/study/guidance.h"

namespace lopa {

// What the team decides about one safeguard on one cause. `row` is the cause; or a scenario that has none, or
// the place for a further one (Id::None), which then gains one.

Address causeOf(Draft& draft, const Address& row);
/// Null if the cause does not list the safeguard.
const Layer* layerIn(const Study& study, const Address& row, Id safeguard);
/// The scenario's safeguards, each once, in the order in which its causes meet them.
IdList safeguardsOf(const Scenario& scenario);
/// The cause's layer of a safeguard. A new one takes the place, the PFD and the receptors that the safeguard
/// has on the scenario's other causes.
Address layerFor(Draft& draft, const Address& row, Id safeguard);

/// Enters a PFD or a decision in words. Blank text takes the safeguard off the cause.
void decide(Draft& draft, const Address& row, Id safeguard, const QString& text, const Lexicon& lexicon = {});
void creditLayer(Draft& draft, const Address& row, Id safeguard);
/// A reason that starts with a stock one also marks the criterion that it fails. Throws Error if it is blank.
void excludeLayer(Draft& draft, const Address& row, Id safeguard, const QString& reason,
                  const QList<StockReason>& stock);

} // namespace lopa
