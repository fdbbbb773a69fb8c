#pragma once

#include "core/study/equipment.h"

namespace lopa {

/// The rate per hour at which a channel votes for a trip with no demand. Nothing if an element lacks λS.
std::optional<double> tripRateOf(const Subsystem& subsystem, int channel);

/// Nothing, too, for a vote of two or more with neither β nor MTTR, whose equation would say that it never
/// trips.
std::optional<double> spuriousPerYear(const Subsystem& subsystem);
/// Nothing unless every subsystem has a figure.
std::optional<double> spuriousPerYear(const Safeguard& safeguard);

/// "0.21 a year, one in 4.8 years", or "Not assessed".
QString spuriousText(std::optional<double> perYear);
/// Which subsystems have no figure, and why; empty if all have one.
QString whyNoSpuriousRate(const Safeguard& safeguard);

} // namespace lopa
