#include "core/schema/describe.h"
#include "core/study/library_entry.h"
#include "core/text/number_format.h"

namespace lopa {

using namespace describe;

namespace {

void checkEnabler(const Record& record)
{
    const auto& enabler = static_cast<const Enabler&>(record);
    if (enabler.kind != EnablerKind::Multiplier && enabler.value > 1.0) {
        throw Error(Tr::tr("A value of %1 is out of range: only a multiplier may exceed 1.")
                        .arg(exactText(*enabler.value)));
    }
}

void checkScenario(const Record& record)
{
    if (static_cast<const Scenario&>(record).successOf == record.id) {
        throw Error(Tr::tr("A scenario cannot be the success case (success_of) of itself."));
    }
}

} // namespace

template <>
const Schema& schemaOf<Enabler>()
{
    static const Schema described =
        schema<Enabler>({.name = "enabler",
                         .noun = Tr::tr("enabler"),
                         .fields =
                             {
                                 required(field<&Enabler::kind>("kind", Tr::tr("Kind"))),
                                 field<&Enabler::description>("description", Tr::tr("Description")),
                                 number<&Enabler::value>("value", Tr::tr("Value"), Quantity::Factor),
                                 limitedTo<&Enabler::receptors, Receptor>("receptors", Tr::tr("Acts on")),
                                 prose<&Enabler::justification>("justification", Tr::tr("Justification")),
                                 field<&Enabler::importedFrom>("imported_from", Tr::tr("Imported from")),
                             },
                         .check = checkEnabler,
                         .withdraw = [](Record& record) { static_cast<Enabler&>(record).value.reset(); }});
    return described;
}

template <>
const Schema& schemaOf<Layer>()
{
    static const Schema
        described =
            schema<Layer>(
                {.name = "layer",
                 .noun = Tr::tr("layer"),
                 .naming = Naming::Exact,
                 .fields =
                     {
                         required(ref<&Layer::safeguard, Safeguard>("tag", Tr::tr("Safeguard"))),
                         field<&Layer::status>("status", Tr::tr("Status")),
                         number<&Layer::pfd>("pfd", Tr::tr("PFD for this cause"), Quantity::Pfd,
                                             Tr::tr("Blank: the safeguard's own PFD.")),
                         limitedTo<&Layer::receptors, Receptor>("receptors", Tr::tr("Protects")),
                         field<&Layer::independent>(
                             "independent", Tr::tr("Independent"),
                             Tr::tr("It shares nothing with the cause or another credited layer.")),
                         field<&Layer::effective>("effective", Tr::tr("Effective"),
                                                  Tr::tr("It is big enough and fast enough for this cause.")),
                         field<&Layer::auditable>("auditable", Tr::tr("Auditable"),
                                                  Tr::tr("It is tested, and the tests are recorded.")),
                         prose<&Layer::justification>("justification", Tr::tr("Justification")),
                         field<&Layer::specific>("specific", Tr::tr("Specific"),
                                                 Tr::tr("It was designed for this consequence.")),
                         field<&Layer::dependable>("dependable", Tr::tr("Dependable"),
                                                   Tr::tr("Its record supports the PFD claimed.")),
                         field<&Layer::secured>("secured", Tr::tr("Secured against tampering")),
                         field<&Layer::changeControlled>("change_controlled", Tr::tr("Under change control")),
                         field<&Layer::operatorPresent>("operator_present",
                                                        Tr::tr("Operator always present")),
                         field<&Layer::operatorTrained>("operator_trained", Tr::tr("Operator trained")),
                         field<&Layer::writtenProcedure>("written_procedure", Tr::tr("Written procedure")),
                         field<&Layer::simpleAction>("simple_action", Tr::tr("Simple action")),
                         field<&Layer::excludedBy>("excluded_by", Tr::tr("Excluded by")),
                         field<&Layer::excludedOn>("excluded_on", Tr::tr("Excluded on")),
                         field<&Layer::responder>(
                             "responder",
                             Tr::tr("Responder for this cause"),
                             Tr::tr("The role that acts on it. Blank: the safeguard's responder.")),
                         field<&Layer::importedFrom>("imported_from", Tr::tr("Imported from")),
                     },
                 .withdraw = [](Record& record) {
                     if (auto& layer = static_cast<Layer&>(record); layer.credited()) {
                         layer.status = LayerStatus::Undecided;
                     }
                 }});
    return described;
}

template <>
const Schema& schemaOf<Cause>()
{
    static const Schema described = schema<Cause>(
        {.name = "cause",
         .noun = Tr::tr("cause"),
         .fields =
             {
                 prose<&Cause::description>("description", Tr::tr("Cause")),
                 field<&Cause::type>("type", Tr::tr("Cause type")),
                 number<&Cause::frequency>("frequency", Tr::tr("Stated frequency /yr"), Quantity::Frequency,
                                           Tr::tr("It wins over opportunities and over the initiator.")),
                 number<&Cause::opportunitiesPerYear>("opportunities_per_year", Tr::tr("Opportunities /yr"),
                                                      Quantity::Frequency),
                 number<&Cause::errorProbability>("error_probability", Tr::tr("Error probability"),
                                                  Quantity::Probability),
                 ref<&Cause::initiator, Initiator>(
                     "initiator", Tr::tr("Initiator"),
                     Tr::tr("Equipment that several causes share. A new tag enters the register.")),
                 ref<&Cause::library, LibraryEntry>("library", Tr::tr("Library entry"),
                                                    Tr::tr("Picking an entry fills in its frequency.")),
                 prose<&Cause::justification>("justification", Tr::tr("Basis of the frequency")),
                 field<&Cause::components>("components", Tr::tr("Components"),
                                           Tr::tr("What fails, separated by commas.")),
                 number<&Cause::availableMinutes>(
                     "available_minutes", Tr::tr("Time available"), Quantity::MinutesAvailable,
                     Tr::tr("Minutes from the first warning to the consequence.")),
                 field<&Cause::importedFrom>("imported_from", Tr::tr("Imported from")),
             },
         .children = {children<&Cause::enablers>("enablers"), children<&Cause::layers>("layers")}});
    return described;
}

template <>
const Schema& schemaOf<Severity>()
{
    static const Schema described = schema<Severity>(
        {.name = "severity",
         .noun = Tr::tr("severity"),
         .naming = Naming::Exact,
         .fields = {required(ref<&Severity::receptor, Receptor>("receptor", Tr::tr("Receptor"))),
                    required(ref<&Severity::level, Level>("level", Tr::tr("Level")))}});
    return described;
}

template <>
const Schema& schemaOf<Target>()
{
    static const Schema described =
        schema<Target>({.name = "target",
                        .noun = Tr::tr("target"),
                        .naming = Naming::Exact,
                        .fields = {required(ref<&Target::receptor, Receptor>("receptor", Tr::tr("Receptor"))),
                                   required(number<&Target::frequency>("frequency", Tr::tr("Tolerable /yr"),
                                                                       Quantity::Tolerable))}});
    return described;
}

template <>
const Schema& schemaOf<ImportDoubt>()
{
    static const Schema described =
        schema<ImportDoubt>({.name = "import_doubt",
                             .noun = Tr::tr("guess of the import"),
                             .fields = {required(prose<&ImportDoubt::question>("question", Tr::tr("Guess"))),
                                        field<&ImportDoubt::place>("place", Tr::tr("Where")),
                                        field<&ImportDoubt::confirmed>("confirmed", Tr::tr("Confirmed"))}});
    return described;
}

template <>
const Schema& schemaOf<Scenario>()
{
    static const Schema
        described =
            schema<Scenario>(
                {.name = "scenario",
                 .key = "scenarios",
                 .noun = Tr::tr("scenario"),
                 .naming = Naming::Exact,
                 .fields =
                     {
                         required(field<&Scenario::number>("number", Tr::tr("Number"))),
                         field<&Scenario::node>("node", Tr::tr("Node")),
                         field<&Scenario::deviation>("deviation", Tr::tr("Deviation")),
                         prose<&Scenario::consequence>("consequence", Tr::tr("Consequence")),
                         field<&Scenario::event>("event", Tr::tr("Hazardous event"),
                                                 Tr::tr("Fire, explosion, toxic release…")),
                         field<&Scenario::hazard>(
                             "hazard", Tr::tr("Hazard"),
                             Tr::tr("What could do harm, such as “Toluene in T-101”. It heads the bow-tie.")),
                         field<&Scenario::topEvent>("top_event", Tr::tr("Top event"),
                                                    Tr::tr("The moment at which control is lost. Scenarios "
                                                           "of a node with one top event are one bow-tie.")),
                         field<&Scenario::mode>("operating_mode", Tr::tr("Operating mode"),
                                                Tr::tr("Normal running, start-up, shutdown…")),
                         field<&Scenario::hazopReference>("hazop_reference", Tr::tr("HAZOP reference")),
                         field<&Scenario::hazopRanking>("hazop_ranking", Tr::tr("HAZOP ranking")),
                         prose<&Scenario::selectionReason>("why_chosen", Tr::tr("Why it was chosen")),
                         prose<&Scenario::drawings>("drawings", Tr::tr("Drawings")),
                         prose<&Scenario::dataSources>("data_sources", Tr::tr("Data sources")),
                         field<&Scenario::exposed>("exposed",
                                                   Tr::tr("Exposed groups"), Tr::tr("Separated by commas.")),
                         ref<&Scenario::successOf, Scenario>(
                             "success_of", Tr::tr("Success case of"),
                             Tr::tr("The scenario whose mitigation works in this one.")),
                         prose<&Scenario::notes>("notes", Tr::tr("Notes")),
                         prose<&Scenario::alarpStatement>(
                             "alarp_statement",
                             Tr::tr("ALARP statement"),
                             Tr::tr("Why no further measure is reasonably practicable.")),
                         field<&Scenario::analysts>("analysts", Tr::tr("Analysts")),
                         field<&Scenario::date>("date", Tr::tr("Date")),
                         field<&Scenario::state>("state", Tr::tr("State")),
                         internal(field<&Scenario::approvedBy>("approved_by", Tr::tr("Approved by"))),
                         internal(field<&Scenario::approvedOn>("approved_on", Tr::tr("Approved on"))),
                         field<&Scenario::importedFrom>("imported_from", Tr::tr("Target imported from")),
                     },
                 .children = {children<&Scenario::severities>("severity", true),
                              children<&Scenario::targets>("targets", true),
                              children<&Scenario::enablers>("enablers"),
                              children<&Scenario::causes>("causes"),
                              children<&Scenario::importDoubts>("import_doubts")},
                 .check = checkScenario});
    return described;
}

} // namespace lopa
