#pragma once

#include "core/sif/channels.h"
#include "core/sif/terms.h"
#include "core/study/equipment.h"

namespace lopa {

// IEC 61508-6 annex B, for any vote, and extended to unlike channels.

/// What one set of channels, whose loss together defeats the vote, adds.
struct SetResult {
    double pfd = 0;
    double pfh = 0;
};

SetResult resultOfSet(const Terms& terms, ChannelSet set);
/// t(n): the largest in the set.
double longestDown(const Terms& terms, ChannelSet set, int n);

struct SubsystemResult {
    double pfd = 0;
    std::optional<double> commonCausePfd; ///< unset for a fixed PFD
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
/// Empty if it has one.
QString whyNoPfh(const Safeguard& safeguard);

/// The longest test interval at which the design meets a PFD, searched up to its lifetime, else 30 years.
/// Nothing if no subsystem follows the safeguard's interval.
std::optional<double> maxIntervalYears(const Safeguard& safeguard, double requiredPfd);
/// The same for a subsystem with its own interval, all else unchanged.
std::optional<double> maxIntervalYears(const Safeguard& safeguard, const Subsystem& subsystem,
                                       double requiredPfd);
bool followsItsInterval(const Safeguard& safeguard);
/// For trying longer intervals: a fixed PFD among equations holds only for the present one, unless it says
/// otherwise.
Safeguard withFixedPfdsPinned(Safeguard safeguard);

/// Of the design's PFD; nothing while the design is unfinished.
std::optional<double> shareOf(const Safeguard& safeguard, const Subsystem& subsystem);

/// Its subsystem's share, split by the time for which each element keeps its channel down.
std::optional<double> shareOf(const Safeguard& safeguard, const Subsystem& subsystem, const Element& element);
/// The shortest that a subsystem states.
std::optional<double> lifetimeOf(const Safeguard& safeguard);

} // namespace lopa
