#pragma once

#include "ui/page/list_view.h"

namespace lopa {

StatusMark markOf(Gravity gravity);

/// The message, with its level as a shape and a colour.
CellLook findingLook(const Study& study, const Finding& finding);

/// Marks a cell with the gravest of the open findings that `concern` it, and adds them to its tip.
void flagCell(CellLook& look, const FindingList& findings,
              const std::function<bool(const Finding&)>& concerns);

/// A row's item is its finding's place in the list.
Listing findingList(const Study& study, const FindingList& findings, bool withRule);

} // namespace lopa
