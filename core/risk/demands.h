#pragma once

#include "core/risk/results.h"

namespace lopa {

struct Demands {
    double perYear = 0;
    bool hasBlank = false; ///< a cause lacks a figure, and is left out
};

enum class Counted : std::uint8_t {
    Complete,     ///< in complete scenarios alone
    Known,        ///< in any scenario
    KnownInOrder, ///< and as if the layers that act after it stood after it
};

/// What reaches a safeguard from the causes that it is credited for. Those that name the same initiator are
/// one event, so they count once.
Demands demandsOn(const Study& study, const Results& results, const Safeguard& safeguard, Counted counted);

} // namespace lopa
