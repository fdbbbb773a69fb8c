#pragma once

#include "core/risk/results.h"
#include "core/schedule/plant.h"

namespace lopa {

/// The other equipment of the scenarios that rely on a piece in either role, with those scenarios' numbers.
struct Neighbours {
    IdList scenarios;              ///< in the study's order
    QHash<Id, QStringList> shared; ///< by Plant::unitOf
};

Neighbours neighboursOf(const Study& study, const Results& results, const Plant& plant, Id equipment);

/// Those that are safeguards and are out now, in order of id. With any, a safeguard may not be bypassed.
IdList layersOutBeside(const Study& study, const Plant& plant, const Neighbours& neighbours);

} // namespace lopa
