#pragma once

#include "core/risk/totals.h"
#include "ui/grid/list_view.h"

namespace lopa {

/// These scenarios, the largest gap first.
Listing gapList(const Document& document, IdList scenarios);

Listing totalList(const Study& study, const QList<Total>& totals);

/// Equipment, then operator actions, each ranked by importance.
Listing criticalList(const Document& document);

} // namespace lopa
