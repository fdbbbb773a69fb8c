#pragma once

#include "core/standing/standing.h"

namespace lopa {

/// What a complete scenario's result rests on.
struct Margins {
    std::optional<double> withoutEnablers; ///< the gap, with every enabler below 1 taken as 1
    std::optional<double> withoutOne;      ///< the largest gap with any one credited safeguard gone
    Id restsOn = Id::None;                 ///< that safeguard; on a tie, the first in the register
};

Margins marginsOf(const Study& study, const Scenario& scenario, const ScenarioResult& result);

/// Within its target by less than a factor of 3.2, which is as close as LOPA's figures can tell.
bool isOnlyJustMet(const ScenarioResult& result);

/// With "only just" among its reasons, if it is Met and that is so.
Statement withMargin(const Statement& plain, const ScenarioResult& result);

/// A figure that scenarios rest on: were it 3.2 times worse, they would have a gap.
struct FragileInput {
    QString name;
    QString value;
    Address address; ///< of its register's entry, or of its first use
    IdList scenarios;
};

/// Those on which most scenarios rest come first. Causes count as one input by their initiator, their
/// library entry or their words, and enablers by their kind and value.
QList<FragileInput> fragileInputs(const Study& study, const Results& results, const IdList& scenarios);

} // namespace lopa
