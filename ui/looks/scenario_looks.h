#pragma once

#include "core/risk/scenario_result.h"
#include "core/standing/standing.h"
#include "ui/grid/cell.h"

namespace lopa {

// How the parts of a scenario look as cells.

/// Its headline, with the reason beneath.
CellLook statementLook(const Statement& statement);
CellLook verdictLook(const Situation& situation, const Scenario& scenario);
/// "Gap 10 without LAH-1", if an open error concerns any of its layers.
QString withoutDoubtedText(const Study& study, const Scenario& scenario, const ScenarioStanding& standing);
/// A receptor that is within its target, in a scenario that is not met, has no colour.
StatusMark markOf(const Situation& situation, const Scenario& scenario, const ReceptorResult& receptor);
/// A layer that is out, or that an error concerns, has no tick.
StatusMark markOf(const Situation& situation, const Scenario& scenario, const Layer& layer);
CellLook conditionLook(Condition condition);

CellLook severityLook(const Study& study, const Scenario& scenario, Id receptor);
CellLook frequencyLook(const Study& study, const Cause& cause);
CellLook enablerLook(const Study& study, const Scenario& scenario, const Enabler& enabler);

/// Without its tag, for a column that is headed by it.
CellLook decisionLook(const Situation& situation, const Scenario& scenario, const Layer& layer);
CellLook layerLook(const Situation& situation, const Scenario& scenario, const Layer& layer);

/// The cause's frequency after all its factors, with the arithmetic as its tip.
CellLook causeResultLook(const Study& study, const Scenario& scenario, const Cause& cause,
                         const ReceptorResult* receptor);

/// A line for each that is still to be done: "R1 Raise the trip to SIL 2", with its owner and the gap after
/// it beneath.
QList<CellLook> recommendationLooks(const Situation& situation, Id scenario);
/// All in one cell.
CellLook recommendationsLook(const Situation& situation, Id scenario);

} // namespace lopa
