#pragma once

#include "core/analysis/sif_tables.h"
#include "core/risk/requirement.h"
#include "core/risk/working.h"
#include "ui/paper/composition.h"

namespace lopa {

// A SIF's design, as the window and the report both show it.

struct CellTable {
    QList<Composition::Column> columns;
    QList<Composition::Row> rows;
};

/// The three limits on its SIL side by side: a row for what is required, and one for what is achieved.
CellTable integrityTable(const Study& study, const Safeguard& sif, const Requirement& requirement);
/// Its PFH, its spurious trips and its exact figures, and what the route asks that is not checked.
std::vector<Figure> furtherResults(const Study& study, const Safeguard& sif);

/// So many of its effects, from `first` on, with the causes that trip them.
CellTable causeAndEffectTable(const CauseAndEffect& links, qsizetype first, qsizetype count);
CellTable testPlanTable(const Study& study, const IdList& sifs, QDate today);

} // namespace lopa
