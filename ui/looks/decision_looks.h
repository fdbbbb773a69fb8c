#pragma once

#include "core/decisions/margins.h"
#include "core/decisions/plan.h"
#include "core/decisions/worth.h"
#include "core/risk/screening.h"
#include "core/schedule/experience.h"
#include "core/study/hazop.h"
#include "ui/page/list_view.h"
#include "ui/paper/composition.h"

namespace lopa {

// Margins, worth, the plan, experience and screening as cells, for the window and the report alike.

using TableColumns = QList<Composition::Column>;

/// With no rows. A column's share is its width in ems, and the wide ones stretch.
Listing listingOf(const TableColumns& columns);

TableColumns marginColumns();
QList<CellLook> marginCells(const Situation& situation, const Scenario& scenario);

TableColumns fragileColumns();
QList<CellLook> fragileCells(const Study& study, const FragileInput& input);

CellLook worthLook(const Recommendation& recommendation, const Worth& worth);

TableColumns planColumns();
QList<CellLook> planCells(const Study& study, const Plan& plan, const Recommendation& recommendation);

CellLook experienceLook(const Experience& experience);
TableColumns experienceColumns();
QList<CellLook> experienceCells(const Experience& experience, QDate today);

/// The SIL that its path gives, and whether that calls for a LOPA.
CellLook screenedLook(const ScreeningTable& table, const HazopRow& row);
/// The SIL that its scenario's LOPA asks for.
CellLook lopaSilLook(const Situation& situation, const ScreeningTable& table, const HazopRow& row);

} // namespace lopa
