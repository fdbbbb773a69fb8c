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
    FailedUnrepaired,
    BypassOpen,
    BypassUnapproved,
    DateFuture,
    NeverTested,
    IntervalLengthened,
    MdtUnsupported,
    TargetLenient,
    PeopleUnassessed,
    FigureUnsupported,
    OneOperator,
    LayerBelowOwn,
    LayerReceptors,
    LayerOrder,
    IgnitionEnvironment,
    SifUnverified,
    SifParts,
    SourceChanged,
    RecordsWorse,
    SplitConsequence,
    SuccessCase,
    CriteriaOrder,
    AlarpMissing,
    ImportDoubt,
    SifCapability,
    SifSpurious,
    SifUnassessed,
    ExperienceWorse,
    EventsUncompared,
    ScreeningIncomplete,
};

/// The gravest first.
enum class Gravity : std::uint8_t { Error, Warning, Note };

/// These cannot be switched off, and their waivers run out.
constexpr bool isAboutPlantState(Rule rule)
{
    return rule == Rule::TestOverdue || rule == Rule::FailedUnrepaired || rule == Rule::BypassOverrun ||
           rule == Rule::BypassOpen || rule == Rule::BypassUnapproved;
}

} // namespace lopa
