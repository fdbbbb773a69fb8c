#pragma once

#include "core/risk/scenario_result.h"
#include "ui/document/document.h"
#include "ui/grid/cell.h"

namespace lopa {

// How the parts of a scenario look as cells.

/// A scenario that is met but has an open error never looks plain green.
CellLook verdictLook(const Study& study, const Scenario& scenario, const ScenarioResult& result,
                     int openErrors);
CellLook verdictLook(const Document& document, const Scenario& scenario);

/// "PSV-1 bypassed", if a layer of the scenario is out of service now.
QString layersOutText(const Document& document, const Scenario& scenario);
CellLook severityLook(const Study& study, const Scenario& scenario, Id receptor);
CellLook frequencyLook(const Study& study, const Cause& cause);
CellLook enablerLook(const Study& study, const Scenario& scenario, const Enabler& enabler);

/// Without its tag, for a column that is headed by it.
CellLook decisionLook(const Study& study, const Layer& layer);
CellLook layerLook(const Study& study, const Layer& layer);

/// The cause's frequency after all its factors, with the arithmetic as its tip.
CellLook causeResultLook(const Study& study, const Scenario& scenario, const Cause& cause,
                         const ReceptorResult* receptor);

} // namespace lopa
