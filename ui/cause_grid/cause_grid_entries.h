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
CellEntry enablerEntry(const Document& document, const Study& study, const Address& row,
                       const Enabler* enabler);
/// The tag and the decision together.
CellEntry layerEntry(const Document& document, const Study& study, const Address& row, const Layer* layer);
/// The decision alone, on a safeguard that the cause may not list yet.
CellEntry decisionEntry(const Document& document, const Study& study, const Address& row, Id safeguard);

/// A safeguard on one cause, which may not list it yet.
struct LayerPlace {
    Address row;
    Id safeguard = Id::None;

    bool operator==(const LayerPlace&) const = default;
};

/// Asks for the reason, and excludes them all with it.
CellEntry exclusionQuestion(const Document& document, const QList<LayerPlace>& places);

/// Its tag, or "4 layers".
QString placesText(const Study& study, const QList<LayerPlace>& places);

} // namespace lopa
