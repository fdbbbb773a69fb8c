#pragma once

#include "core/change/draft.h"

namespace lopa {

inline Address scenarioAddress(Id scenario, Id nested = Id::None)
{
    return {Table::Scenarios, scenario, nested == Id::None ? scenario : nested};
}

/// Adds a scenario with one blank cause, in the node of the one it follows. Returns the cause's address.
Address addScenario(Draft& draft, Id after = Id::None);

Address addCause(Draft& draft, Id scenario, Id after = Id::None);

/// The cause keeps its own enablers and layers; those of its old scenario stay behind.
void moveCause(Draft& draft, const Address& cause, Id toScenario);

/// Numbers the scenarios node by node: 1.1, 1.2, 2.1.
void renumberScenarios(Draft& draft);

/// "3", "target 1E-5" or "3 target 1E-5".
QString severityText(const Study& study, const Scenario& scenario, Id receptor);
void enterSeverity(Draft& draft, Id scenario, Id receptor, const QString& text);

/// "0.1", "52 × 0.01" (opportunities × error probability) or an initiator's tag. Entering also takes a
/// library entry's id.
QString frequencyText(const Study& study, const Cause& cause);
void enterFrequency(Draft& draft, const Address& cause, const QString& text);

/// Copies a scenario's causes, enablers and layers, but nothing that anyone confirmed, and not its severity.
/// They go into `near` if that has no cause yet, else into a new scenario after it. Returns the first cause's
/// address.
Address startFromSimilar(Draft& draft, Id model, Id near);

} // namespace lopa
