#pragma once

#include "core/change/draft.h"

namespace lopa {

/// A reason to exclude is no basis for credit, nor the reverse, so crossing over drops the justification.
void setStatus(Layer& layer, LayerStatus status);

/// The cause's layer of this safeguard. If it has none, an undecided one is added at `position`, or last.
Layer& ensureLayer(Draft& draft, const Address& cause, Id safeguard, int position = -1);

/// The register's safeguard with this tag, which is added if it is new.
Id ensureSafeguard(Draft& draft, const QString& tag);

/// Credits at this PFD. It becomes the safeguard's own if that has none and no other layer would gain by it.
void creditAt(Draft& draft, const Address& layer, double pfd);

/// A layer in one cell, as it is copied: "PSV-1", "PSV-1: 0.01", "BUND-1 [environment]: credited",
/// "LAH-1: excluded: too slow".
QString layerText(const Study& study, const Layer& layer);

/// Enters such text in place of `replaced`, or after the cause's layers. Also taken: "PSV-1 @IPL-6",
/// which picks from the library, and on an existing layer a bare PFD. Blank text removes the layer.
void enterLayer(Draft& draft, const Address& cause, Id replaced, const QString& text);

/// What follows the tag there.
QString decisionText(const Study& study, const Layer& layer);

/// Enters what may follow the tag: a PFD, "credited", "undecided" or "excluded: reason".
void enterDecision(Draft& draft, const Address& layer, const QString& text);

} // namespace lopa
