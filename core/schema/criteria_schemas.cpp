#include "core/schema/describe.h"
#include "core/text/error.h"

namespace lopa {
namespace {

void checkReceptor(const Record& record)
{
    if (const auto& receptor = static_cast<const Receptor&>(record);
        receptor.people && !receptor.isPeople()) {
        throw Error(Tr::tr("It is marked as people, but its kind is “%1”.").arg(keyOf(*receptor.statedKind)));
    }
}

} // namespace

using namespace describe;

template <>
const Schema& schemaOf<Level>()
{
    static const Schema described = schema<Level>(
        {.name = "level",
         .noun = Tr::tr("level"),
         .naming = Naming::Exact,
         .fields = {
             required(field<&Level::key>("id", Tr::tr("Level"))),
             prose<&Level::meaning>("meaning", Tr::tr("Meaning")),
             number<&Level::tolerable>("tolerable", Tr::tr("Tolerable /yr"), Quantity::Tolerable,
                                       Tr::tr("The target for one scenario at this level.")),
             number<&Level::broadlyAcceptable>("broadly_acceptable", Tr::tr("Broadly acceptable /yr"),
                                               Quantity::Tolerable),
             number<&Level::totalTolerable>("total_tolerable", Tr::tr("Total tolerable /yr"),
                                            Quantity::Tolerable,
                                            Tr::tr("The limit on the sum of all scenarios at this level.")),
             number<&Level::fatalities>("fatalities", Tr::tr("Fatalities"), Quantity::Amount),
         }});
    return described;
}

template <>
const Schema& schemaOf<Receptor>()
{
    static const Schema described = schema<Receptor>(
        {.name = "receptor",
         .key = "receptors",
         .noun = Tr::tr("receptor"),
         .naming = Naming::Exact,
         .fields =
             {
                 required(field<&Receptor::key>("id", Tr::tr("Id"),
                                                Tr::tr("The name that files and scripts use."))),
                 field<&Receptor::name>("name", Tr::tr("Name")),
                 field<&Receptor::people>("people", Tr::tr("People")),
                 field<&Receptor::statedKind>("kind", Tr::tr("Kind"),
                                              Tr::tr("Presence, injury and escape act on people. Ignition "
                                                     "does not act on the environment.")),
             },
         .children = {children<&Receptor::levels>("levels")},
         .check = checkReceptor});
    return described;
}

template <>
const Schema& schemaOf<MostCap>()
{
    static const Schema described = schema<MostCap>(
        {.name = "most_cap",
         .noun = Tr::tr("cap on MOST"),
         .naming = Naming::Exact,
         .fields = {
             required(field<&MostCap::type>("type", Tr::tr("Safeguard type"))),
             required(number<&MostCap::hours>("hours", Tr::tr("Longest bypass"), Quantity::Hours)),
         }});
    return described;
}

template <>
const Schema& schemaOf<Rules>()
{
    static const Schema
        described =
            schema<Rules>(
                {.name = "rules",
                 .key = "rules",
                 .noun = Tr::tr("rules"),
                 .fields =
                     {
                         field<&Rules::causeSummation>(
                             "cause_summation", Tr::tr("Several causes"),
                             Tr::tr(
                                 "Whether a scenario's frequency is the sum of its causes, or the largest.")),
                         field<&Rules::silAtBoundary>(
                             "sil_at_boundary", Tr::tr("SIL for an RRF on a band edge"),
                             Tr::tr("Higher: an RRF of exactly 100 needs SIL 2. Lower: it needs SIL 1.")),
                         field<&Rules::highDemandCap>(
                             "high_demand_cap", Tr::tr("High-demand cap"),
                             Tr::tr("Count at most two demands per test interval on a tested layer.")),
                         field<&Rules::architectureRoute>(
                             "architecture_route", Tr::tr("Architecture of SIFs by"),
                             Tr::tr("Route 1H needs each element's λS and device type.")),
                         field<&Rules::mostWindow>("most_window", Tr::tr("MOST is averaged over")),
                         number<&Rules::bypassesPerWindow>("bypasses_per_window",
                                                           Tr::tr("Bypasses per window"), Quantity::Count),
                         field<&Rules::countWindow>("count_window", Tr::tr("Bypasses are counted over"),
                                                    Tr::tr("Blank: the same window as MOST.")),
                         field<&Rules::oneBypassPerScenario>("one_bypass_per_scenario",
                                                             Tr::tr("One bypass per scenario")),
                         field<&Rules::lastLayerNeedsAssessment>(
                             "last_layer_needs_assessment", Tr::tr("Assess a bypass of the last layer"),
                             Tr::tr("A bypass that leaves a cause with no layer needs a risk assessment, "
                                    "however short it is.")),
                         number<&Rules::intervalsPerDeferral>("intervals_per_deferral",
                                                              Tr::tr("Intervals between deferrals"),
                                                              Quantity::Count),
                         number<&Rules::individualLimit>(
                             "individual_limit", Tr::tr("Individual risk limit /yr"), Quantity::Tolerable),
                         number<&Rules::fnFrequencyAtOne>("fn_line.frequency_at_one",
                                                          Tr::tr("F–N line at one fatality /yr"),
                                                          Quantity::Tolerable),
                         number<&Rules::fnSlope>("fn_line.slope", Tr::tr("F–N line slope"), Quantity::Signed),
                         number<&Rules::maxBpcsLayers>("max_bpcs_layers",
                                                       Tr::tr("Most BPCS layers on a cause"),
                                                       Quantity::Count),
                         number<&Rules::minOperatorMinutes>("min_operator_minutes",
                                                            Tr::tr("Least time for an operator"),
                                                            Quantity::MinutesNeeded),
                         number<&Rules::maxEnablers>(
                             "max_enablers",
                             Tr::tr("Most enablers that lower a cause"), Quantity::Count),
                         number<&Rules::minEnablerProduct>("min_enabler_product",
                                                           Tr::tr("Least product of enablers"),
                                                           Quantity::Probability),
                         number<&Rules::maxLayers>("max_layers",
                                                   Tr::tr("Most layers on a cause"), Quantity::Count),
                         number<&Rules::qraGap>("qra_gap", Tr::tr("Gap that calls for QRA"),
                                                Quantity::Amount),
                         number<&Rules::qraFatalities>("qra_fatalities",
                                                       Tr::tr("Fatalities that call for QRA"),
                                                       Quantity::Amount),
                     },
                 .children = {children<&Rules::mostCaps>("most_cap_hours", true),
                              children<&Rules::off>("rules_off")}});
    return described;
}

} // namespace lopa
