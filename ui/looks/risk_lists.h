#pragma once

#include "core/risk/totals.h"
#include "ui/page/list_view.h"

namespace lopa {

/// These scenarios, the largest gap first.
Listing gapList(const Document& document, IdList scenarios);

/// Its title, frequency, limit, result and scenarios.
QList<CellLook> totalCells(const Situation& situation, const Total& total);
Listing totalList(const Situation& situation, const QList<Total>& totals);

/// Equipment, then operator actions, each ranked by importance.
Listing criticalList(const Document& document);

} // namespace lopa
