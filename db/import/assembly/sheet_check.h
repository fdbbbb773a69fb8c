#pragma once

#include "db/import/assembly/assembly.h"

namespace lopa {

struct SheetCheck {
    QList<Problem>
        differences; ///< the file's own results that differ from ours by more than their printed precision
    int checked = 0;
    /// The scenarios for which the sheet says worse than we do, and where.
    QList<std::pair<Id, Problem>> worse;
};

SheetCheck checkResults(const Study& study, const Assembly& assembly);

} // namespace lopa
