#pragma once

#include "core/study/equipment.h"
#include <array>
#include <bit>
#include <span>

namespace lopa {

// The figures that the equations take, with their defaults filled in. Rates are per hour and times in hours.

/// A λDU under this is a slip of the unit.
inline constexpr double leastCredibleRate = 1e-12;

/// Of an element, or summed over a channel.
struct Rates {
    double du = 0;
    double dd = 0;
    double coverage = 1;
    double partial = 0; ///< 0 without a partial interval
};

Rates ratesOf(const Subsystem& subsystem, const Element& element);
/// Coverages are the elements' means, weighted by λDU.
Rates ratesOf(const Subsystem& subsystem, int channel);

struct Terms {
    Vote vote;
    bool alike = true;
    std::array<Rates, Vote::mostChannels> rates{};
    double beta = 0; ///< with its factor, as is βD
    double betaD = 0;
    double commonDu = 0; ///< CU; 0, as is CD, if every channel is needed
    double commonDd = 0;
    double mttr = 0;
    double mrt = 0;
    double tp = 0;
    double t1 = 0;
    double t2 = 0;

    std::span<const Rates> channels() const { return std::span(rates).first(vote.channels); }
    /// λI.
    double independent(const Rates& r) const { return (r.du - commonDu) + (r.dd - commonDd); }
    /// w(n).
    double undetectedFor(const Rates& r, int n) const
    {
        return (r.partial * tp + (r.coverage - r.partial) * t1 + (1 - r.coverage) * t2) / n + mrt;
    }
    /// t(n).
    double downFor(const Rates& r, int n) const
    {
        return (r.du * undetectedFor(r, n) + r.dd * mttr) / (r.du + r.dd);
    }
    /// The chance that one channel is down.
    double pfdOf(const Rates& r) const { return r.du * undetectedFor(r, 2) + r.dd * mttr; }
    /// The channel whose w(2) is largest, which stands for the common cause.
    const Rates& slowest() const;
};

/// What the subsystem still needs; empty if nothing.
QString whyUnfinished(const Subsystem& subsystem, std::optional<double> safeguardIntervalYears);
/// Nothing for a subsystem that is unfinished or has a fixed PFD.
std::optional<Terms> termsOf(const Subsystem& subsystem, std::optional<double> safeguardIntervalYears);

double geometricMean(std::span<const double> values);

/// Some of a subsystem's channels, a bit for each.
using ChannelSet = unsigned;

inline bool has(ChannelSet set, int channel)
{
    return (set >> static_cast<unsigned>(channel) & 1U) != 0;
}

/// Visits each set of `size` channels with the number of sets that it stands for: of alike channels one
/// stands for all.
template <class Visit>
void forEachSet(int channels, int size, bool alike, const Visit& visit)
{
    if (alike) {
        double sets = 1;
        for (int i = 0; i < size; ++i) {
            sets = sets * (channels - i) / (i + 1);
        }
        visit((1U << static_cast<unsigned>(size)) - 1, sets);
        return;
    }
    for (ChannelSet set = 1; set < 1U << static_cast<unsigned>(channels); ++set) {
        if (std::popcount(set) == size) {
            visit(set, 1.0);
        }
    }
}

} // namespace lopa
