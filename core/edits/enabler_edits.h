#pragma once

#include "core/change/draft.h"
#include "core/edits/lexicon.h"

namespace lopa {

/// An enabler in one cell, as it is copied: "ignition, Delayed 0.1 [safety, all causes]: Site data".
QString enablerText(const Study& study, const Scenario& scenario, const Enabler& enabler);

/// Enters such text in place of `replaced`, or as a further enabler of the cause. What the text leaves
/// out is kept while the kind stays the same. A bare number sets the value; blank text removes the enabler.
void enterEnabler(Draft& draft, const Address& cause, Id replaced, const QString& text,
                  const Lexicon& lexicon = {});

/// Moves an enabler between the scenario, where it acts on all causes, and this one cause.
void setOnAllCauses(Draft& draft, const Address& cause, Id enabler, bool all);

/// The receptors that a new ignition enabler acts on: people and assets, since an unignited spill harms the
/// rest. Empty if that is all of them, or none.
IdList harmedByFireAlone(const Study& study);

} // namespace lopa
