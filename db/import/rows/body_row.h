#pragma once

#include "db/formats/spreadsheet/sheet.h"

namespace lopa {

/// A row that makes a line, and how it stands to those around it.
struct BodyRow {
    const SheetRow* cells = nullptr;
    // As the line above.
    bool sameScenario = false;
    bool sameCause = false;
    bool sameReceptor = false;
    bool afterRemark = false;
    bool underProposals = false;
    std::vector<const SheetRow*> totals; ///< under it; they may hold its target
};

} // namespace lopa
