#pragma once

#include "core/study/equipment.h"

namespace lopa {

// IEC 61508-6 annex B, for any vote.

/// A subsystem's figures with their defaults filled in. Rates are per hour and times in hours.
struct Terms {
    double du = 0;
    double dd = 0;
    double beta = 0;
    double betaD = 0;
    double mttr = 0;
    double mrt = 0;
    double coverage = 1;
    double t1 = 0;
    double t2 = 0;

    /// λI.
    double independent() const { return (1 - beta) * du + (1 - betaD) * dd; }
    /// w(n).
    double undetectedFor(int n) const { return coverage * (t1 / n + mrt) + (1 - coverage) * (t2 / n + mrt); }
    /// t(n).
    double downFor(int n) const { return (du * undetectedFor(n) + dd * mttr) / (du + dd); }
};

/// What the subsystem still needs; empty if nothing.
QString whyUnfinished(const Subsystem& subsystem, std::optional<double> safeguardIntervalYears);

/// Nothing for a subsystem that is unfinished or has a fixed PFD.
std::optional<Terms> termsOf(const Subsystem& subsystem, std::optional<double> safeguardIntervalYears);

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
/// Nothing if no subsystem follows the safeguard's interval.
std::optional<double> maxIntervalYears(const Safeguard& safeguard, double requiredPfd);
/// The same for a subsystem with its own interval, all else unchanged.
std::optional<double> maxIntervalYears(const Safeguard& safeguard, const Subsystem& subsystem,
                                       double requiredPfd);
bool followsItsInterval(const Safeguard& safeguard);

/// The roles that no subsystem has. Empty too if none states one.
QList<SubsystemRole> missingRoles(const Safeguard& safeguard);
/// Whether its design lacks a role or, stating none, has under three subsystems.
bool isPartOfSif(const Safeguard& safeguard);

/// Its name, or else its place in the design.
QString subsystemName(const Safeguard& safeguard, const Subsystem& subsystem);

/// Of the design's PFD; nothing while the design is unfinished.
std::optional<double> shareOf(const Safeguard& safeguard, const Subsystem& subsystem);

/// The shortest that a subsystem states.
std::optional<double> lifetimeOf(const Safeguard& safeguard);

/// The PFD of a finished design at one moment of its life, rather than on average.
double pfdAtTime(const Safeguard& safeguard, double years);

} // namespace lopa
