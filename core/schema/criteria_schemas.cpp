#include "core/schema/describe.h"
#include "core/text/error.h"
#include "core/text/words.h"

namespace lopa {
namespace {

void checkReceptor(const Record& record)
{
    if (const auto& receptor = static_cast<const Receptor&>(record);
        receptor.people && !receptor.isPeople()) {
        throw Error(Tr::tr("It is marked as people, but its kind is “%1”.").arg(keyOf(*receptor.statedKind)));
    }
}

void checkClass(const Record& record)
{
    if (const QString& code = static_cast<const ScreeningClass&>(record).code;
        codesIn(code) != QStringList{code}) {
        throw Error(Tr::tr("“%1” cannot be a code: it must be one word, such as FA.").arg(shortened(code)));
    }
}

void checkRules(const Record& record)
{
    if (const auto factor = static_cast<const Rules&>(record).disproportionFactor; factor && *factor < 1) {
        throw Error(Tr::tr("A disproportion factor is 1 or more: under 1, a measure that is worth more than "
                           "it costs would be turned down."));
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
             number<&Level::otherLoss>(
                 "other_loss", Tr::tr("Other loss"), Quantity::Amount,
                 Tr::tr("What one such accident costs, besides any deaths. For cost against benefit.")),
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
const Schema& schemaOf<ScreeningClass>()
{
    static const Schema described = schema<ScreeningClass>(
        {.name = "screening_class",
         .noun = Tr::tr("screening class"),
         .naming = Naming::Exact,
         .fields =
             {
                 required(
                     field<&ScreeningClass::code>("code", Tr::tr("Code"), Tr::tr("One word, such as FA."))),
                 field<&ScreeningClass::parameter>(
                     "parameter", Tr::tr("Parameter"),
                     Tr::tr("The same words for each of its classes, such as Occupancy.")),
                 prose<&ScreeningClass::meaning>("meaning", Tr::tr("Meaning at this site")),
                 field<&ScreeningClass::needsLopa>("needs_lopa", Tr::tr("Always needs LOPA")),
             },
         .check = checkClass});
    return described;
}

template <>
const Schema& schemaOf<ScreeningPath>()
{
    static const Schema described = schema<ScreeningPath>(
        {.name = "screening_path",
         .noun = Tr::tr("screening path"),
         .naming = Naming::Exact,
         .fields = {
             required(field<&ScreeningPath::path>("path", Tr::tr("Path"))),
             required(field<&ScreeningPath::sil>(
                 "sil", Tr::tr("SIL"),
                 Tr::tr("1 to 4; a for no SIL; b for more than one SIF can give; - for no requirement."))),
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
                         field<
                             &Rules::currency>("currency", Tr::tr("Currency"),
                                               Tr::tr("Of every cost and loss, such as EUR.")),
                         number<&Rules::valuePerFatality>("value_per_fatality",
                                                          Tr::tr("Value of preventing a death"),
                                                          Quantity::Amount,
                                                          Tr::tr("The site's or its regulator's figure.")),
                         number<&Rules::plantLifeYears>("plant_life_years", Tr::tr("Plant's remaining life"),
                                                        Quantity::Years),
                         number<&Rules::discountRate>("discount_rate", Tr::tr("Discount rate"),
                                                      Quantity::Share,
                                                      Tr::tr("A year, such as 3.5 %. Blank: none.")),
                         number<&Rules::disproportionFactor>(
                             "disproportion_factor",
                             Tr::tr("Disproportion factor"),
                             Quantity::Amount,
                             Tr::tr("A measure is worth doing until it costs so many times its benefit.")),
                         prose<&Rules::screeningSource>("screening_source", Tr::tr("Source and calibration")),
                     },
                 .children = {children<&Rules::mostCaps>("most_cap_hours", true),
                              children<&Rules::off>("rules_off"),
                              children<&Rules::screeningClasses>("screening_classes"),
                              children<&Rules::screeningPaths>("screening_paths", true)},
                 .check = checkRules});
    return described;
}

} // namespace lopa
