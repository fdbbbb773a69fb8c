#pragma once

#include "ui/looks/design_looks.h"
#include "ui/page/list_view.h"

namespace lopa {

/// A short table that is only read.
ListView* cellTableView(Document& document, const QString& name, const QString& emptyText,
                        std::function<CellTable()> table);

} // namespace lopa
