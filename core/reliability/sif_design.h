#pragma once

#include "core/study/equipment.h"

namespace lopa {

// IEC 61508-6 annex B, for any vote.

struct SubsystemResult {
    double pfd = 0;
    std::optional<double> commonCausePfd; ///< unset, as is the PFH, for a fixed PFD
    std::optional<double> pfh;
    int faultTolerance = 0;
};

/// Nothing while the subsystem lacks a figure that its equations need.
std::optional<SubsystemResult> evaluate(const Subsystem& subsystem,
                                        std::optional<double> safeguardIntervalYears);

/// The sum over the subsystems, at most 1, if the safeguard were tested at this interval. Nothing for a
/// design that is empty or unfinished.
std::optional<double> designPfd(const Safeguard& safeguard, std::optional<double> intervalYears);

/// The sum over the subsystems that are finished. No claim can be better, whatever the others come to.
double designFloor(const Safeguard& safeguard);

std::optional<double> designPfh(const Safeguard& safeguard);

/// The longest test interval at which the design meets a PFD, searched up to its lifetime, else 30 years.
std::optional<double> maxIntervalYears(const Safeguard& safeguard, double requiredPfd);

/// Its name, or else its place in the design.
QString subsystemName(const Safeguard& safeguard, const Subsystem& subsystem);

} // namespace lopa
