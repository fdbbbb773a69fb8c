#pragma once

#include "ui/document/document.h"
#include "ui/grid/cell.h"

namespace lopa {

// How the parts of a scenario are edited as cells. `row` is a cause, or a scenario that has none, which
// then gains one.

CellEntry severityEntry(const Document& document, const Study& study, const Scenario& scenario, Id receptor);
CellEntry causeEntry(const Document& document, const Address& row, const Cause* cause);
CellEntry frequencyEntry(const Document& document, const Study& study, const Address& row,
                         const Cause* cause);
CellEntry enablerEntry(const Study& study, const Address& row, const Enabler* enabler);
/// The tag and the decision together.
CellEntry layerEntry(const Document& document, const Study& study, const Address& row, const Layer* layer);
/// The decision alone, on a safeguard that the cause may not list yet.
CellEntry decisionEntry(const Study& study, const Address& row, Id safeguard);

/// Asks for the reason, and excludes with it.
CellEntry exclusionQuestion(const Document& document, const Address& row, Id safeguard);

} // namespace lopa
