#pragma once

#include "core/change/draft.h"
#include "core/edits/safeguard_naming.h"

namespace lopa {

/// A reason to exclude is no basis for credit, nor the reverse, so crossing over drops the justification.
void setStatus(Layer& layer, LayerStatus status);

/// The cause's layer of this safeguard. If it has none, an undecided one is added at `position`, or last.
Layer& ensureLayer(Draft& draft, const Address& cause, Id safeguard, int position = -1);

/// The receptors that a new layer of it starts with: its own, else those that any of its layers is limited
/// to.
IdList startingReceptors(const Study& study, Id safeguard);
/// Credits at this PFD. It becomes the safeguard's own if that has none and no other layer would gain by it.
/// Otherwise it asks whether a PFD that differs is for everywhere; unasked, it is for this cause.
void creditAt(Draft& draft, const Address& layer, double pfd);
/// A reason that starts with a stock one also marks the criterion that it fails.
void excludeFor(Layer& layer, const QString& reason, const QList<StockReason>& stock);
/// Answers Yes to the three criteria. Throws Error if one has a No, which was argued for.
void confirmLayer(Layer& layer);
/// Gives the same decision to the causes of its scenario that have made none. Ticks stay behind.
void putOnAllCauses(Draft& draft, const Address& layer);

} // namespace lopa
