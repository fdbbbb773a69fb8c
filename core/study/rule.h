#pragma once

#include <QString>

#include <cstdint>

namespace lopa {

/// What a finding can be about. core/schema/rule_table.cpp describes each, in this order.
enum class Rule : std::uint8_t {
    Incomplete,
    SharedComponent,
    NotQualified,
    Unconfirmed,
    MissingBasis,
    Undecided,
    ExclusionUnjustified,
    WeakLayer,
    NotNormallyIpl,
    BpcsPfd,
    BpcsCount,
    BpcsFrequency,
    AlarmPfd,
    ResponseTime,
    EnablerCount,
    EnablerCredit,
    EnablerTwice,
    EnablerReceptor,
    EnablerUnjustified,
    PresenceHuman,
    TimeAtRiskTwice,
    BelowLibrary,
    IntervalAboveLibrary,
    NotForLopa,
    HighDemand,
    ManyLayers,
    VeryLow,
    MitigationSuccess,
    SumFails,
    LargeGap,
    HighSil,
    HighConsequence,
    GapNoAction,
    TotalRisk,
    SifShort,
    SifClaim,
    SifFaultTolerance,
    SifAssumption,
    MostAboveFormula,
    TestOverdue,
    BypassOverrun,
    RevalidationDue,
};

/// The gravest first.
enum class Gravity : std::uint8_t { Error, Warning, Note };

} // namespace lopa
