#pragma once

#include "core/risk/requirement.h"
#include "core/risk/totals.h"
#include "core/standing/standing.h"

namespace lopa {

// What may be said of the figures that rest on several scenarios.

/// Nothing for a total that has no limit.
std::optional<Statement> statementOf(const Situation& situation, const Total& total);
/// Its frequency, after "at least" if it leaves a scenario out.
QString frequencyText(const Total& total);

/// Whether a safeguard's design meets what the study requires of it. Nothing if nothing is required.
std::optional<Statement> statementOf(const Situation& situation, const Safeguard& safeguard,
                                     const Requirement& requirement);
/// What is required of a safeguard is worked out from the other figures of its scenarios. If an error is open
/// about those, this says so, and what would be required without the layers in doubt. Otherwise it is empty.
QString requirementCaveat(const Situation& situation, const Safeguard& safeguard);

/// "4.5E-3, SIL 1 (RRF 220); limited by architecture" or "4.5E-3, part of a SIF"; or why there is no figure.
QString achievedText(const Rules& rules, const Safeguard& safeguard, const Requirement& requirement);

/// Names those of the scenarios that have been approved since `before` though an error is open; else empty.
QString approvedWithErrorsText(const Situation& situation, const Study& before, const IdList& scenarios);

} // namespace lopa
