#pragma once

#include "core/study/criteria.h"
#include "core/study/equipment.h"

namespace lopa {

// The two limits on a SIF's SIL that no PFD lifts: its architecture, and its elements' systematic capability.

/// The highest SIL that something allows. A blank leaves it not assessed, and what is known still limits.
struct SilLimit {
    int atMost = 4;
    bool assessed = true;

    std::optional<int> sil() const { return assessed ? std::optional(atMost) : std::nullopt; }
    void lowerTo(SilLimit other) { *this = {std::min(atMost, other.atMost), assessed && other.assessed}; }
};

/// Nothing without λS and λDU.
std::optional<double> safeFailureFraction(const FailureData& element);
/// By the tables of route 1H.
SilLimit route1HLimit(const FailureData& element, int faultTolerance);

SilLimit architectureOf(const Subsystem& subsystem, ArchitectureRoute route, bool highDemand);
SilLimit capabilityOf(const Subsystem& subsystem);

/// Whether no route shows its architecture to be enough. A blank under route 1H must not lift what IEC 61511
/// asks.
bool lacksFaultTolerance(const Subsystem& subsystem, ArchitectureRoute route, bool highDemand, int sil);

/// What the route also asks, and the program cannot check.
QString uncheckedBy(ArchitectureRoute route);

} // namespace lopa
