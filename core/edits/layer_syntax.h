#pragma once

#include "core/edits/layer_edits.h"

namespace lopa {

/// A layer in one cell, as it is copied: "PSV-1", "PSV-1: 0.01", "BUND-1 [environment]: credited",
/// "LAH-1: excluded: too slow".
QString layerText(const Study& study, const Layer& layer);

/// Enters such text in place of `replaced`, or after the cause's layers. Also taken: "PSV-1 @IPL-6",
/// which picks from the library, and on an existing layer a bare PFD. Blank text removes the layer.
void enterLayer(Draft& draft, const Address& cause, Id replaced, const QString& text,
                const Lexicon& lexicon = {});

/// What follows the tag there.
QString decisionText(const Study& study, const Layer& layer);

/// Enters what may follow the tag: a PFD, a SIL, "?", "credited", "yes", "undecided", or "x" and a reason.
void enterDecision(Draft& draft, const Address& layer, const QString& text, const Lexicon& lexicon = {});

} // namespace lopa
