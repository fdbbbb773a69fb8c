#pragma once

#include "core/study/equipment.h"

namespace lopa {

enum class ChannelOut : std::uint8_t;

/// A published factor on β for a vote, with where it is from.
struct BetaFactor {
    double value = 1;
    QString source;
};

/// That of IEC 61508-6 first. None for a vote that the tables lack.
QList<BetaFactor> betaFactorsFor(Vote vote);

/// Changes the vote alone. A stated β factor rises to that of the new vote, and never falls.
void changeVote(Subsystem& subsystem, Vote vote);

/// Throws Error if that would trip the process.
void expectNoTrip(const Safeguard& safeguard, const Subsystem& subsystem, ChannelOut how);
/// The safeguard with one channel of a subsystem out: of unlike ones, that whose loss is worst. Nothing if
/// too few remain to vote, or if the design cannot say what they achieve.
std::optional<Safeguard> withChannelOut(const Safeguard& safeguard, const Subsystem& subsystem,
                                        ChannelOut how);

} // namespace lopa
