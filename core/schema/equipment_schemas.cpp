#include "core/schema/describe.h"
#include "core/study/library_entry.h"
#include "core/study/reliability_data.h"

namespace lopa {

using namespace describe;

namespace {

/// A register's own fields, between those that all equipment has.
std::vector<Field> equipmentFields(const std::vector<Field>& own)
{
    std::vector<Field> fields{required(field<&Equipment::tag>("tag", Tr::tr("Tag"))),
                              prose<&Equipment::description>("description", Tr::tr("Description"))};
    fields.insert(fields.end(), own.begin(), own.end());
    fields.insert(
        fields.end(),
        {
            ref<&Equipment::library, LibraryEntry>("library", Tr::tr("Library entry"),
                                                   Tr::tr("Picking an entry fills in its figures.")),
            number<&Equipment::testIntervalYears>("test_interval_years", Tr::tr("Test interval"),
                                                  Quantity::Years,
                                                  Tr::tr("In years, or with a unit: 6 months.")),
            field<&Equipment::lastTested>("last_tested", Tr::tr("Last tested")),
            number<&Equipment::mostDays>(
                "most_days", Tr::tr("Stated MOST"), Quantity::Days,
                Tr::tr("Maximum out-of-service time, in days. NA: none is agreed in advance.")),
            number<&Equipment::mdtDays>("mdt_days", Tr::tr("MDT"), Quantity::Days,
                                        Tr::tr("Maximum deferral time of a test, in days.")),
            field<&Equipment::observedSince>(
                "observed_since", Tr::tr("Observed since"),
                Tr::tr("The event log is whole from this day on. Earlier events do not count.")),
        });
    return fields;
}

void checkEntry(const Record& record)
{
    const auto& entry = static_cast<const LibraryEntry&>(record);
    for (const auto& value : {entry.value, entry.valueBest}) {
        if (value && entry.kind == EntryKind::Layer) {
            checkRange(*value, Quantity::Pfd);
        }
    }
}

} // namespace

template <>
const Schema& schemaOf<Initiator>()
{
    static const Schema described = schema<Initiator>(
        {.name = "initiator",
         .key = "initiators",
         .noun = Tr::tr("initiator"),
         .naming = Naming::Tag,
         .fields = equipmentFields(
             {number<&Initiator::frequency>("frequency", Tr::tr("Frequency /yr"), Quantity::Frequency),
              prose<&Initiator::justification>("justification", Tr::tr("Basis of the frequency")),
              number<&Initiator::priorFrequency>(
                  "prior_frequency", Tr::tr("First assumed /yr"), Quantity::Frequency,
                  Tr::tr("What was assumed before a frequency was adopted from the event log. It stays the "
                         "prior, so that no event counts twice."))})});
    return described;
}

template <>
const Schema& schemaOf<Safeguard>()
{
    static const Schema described = schema<Safeguard>(
        {.name = "safeguard",
         .key = "safeguards",
         .noun = Tr::tr("safeguard"),
         .naming = Naming::Tag,
         .fields = equipmentFields({
             field<&Safeguard::type>("type", Tr::tr("Type")),
             number<&Safeguard::pfd>("pfd", Tr::tr("PFD"), Quantity::Pfd,
                                     Tr::tr("Used wherever this safeguard is credited.")),
             prose<&Safeguard::justification>("justification", Tr::tr("Basis of the PFD")),
             field<&Safeguard::components>(
                 "components", Tr::tr("Components"),
                 Tr::tr("Sensors, logic solvers, valves, utilities and operators, separated by commas.")),
             field<&Safeguard::inBpcs>("in_bpcs", Tr::tr("Runs in the BPCS")),
             field<&Safeguard::mitigative>("mitigative", Tr::tr("Mitigative"),
                                           Tr::tr("It lessens the consequence rather than preventing it.")),
             number<&Safeguard::responseMinutes>("response_minutes", Tr::tr("Response time"),
                                                 Quantity::MinutesNeeded),
             prose<&Safeguard::mdtBasis>("mdt_basis", Tr::tr("Basis of the MDT")),
             number<&Safeguard::pfdIntervalYears>(
                 "pfd_interval_years", Tr::tr("PFD holds for an interval of"), Quantity::Years,
                 Tr::tr("The interval at which the PFD was last set or justified. Blank: the present one.")),
             field<&Safeguard::verification>(
                 "verification", Tr::tr("Verified in"),
                 Tr::tr("The reference of a SIL calculation that was made elsewhere.")),
             field<&Safeguard::responder>("responder", Tr::tr("Responder"),
                                          Tr::tr("The role that acts on it, such as the board operator.")),
             ref<&Safeguard::receptors, Receptor>(
                 "receptors", Tr::tr("New layers protect"),
                 Tr::tr("The receptors that a new layer of it starts with. Blank: all.")),
             field<&Safeguard::toBeDetermined>(
                 "to_be_determined", Tr::tr("To be determined"),
                 Tr::tr("The study is there to set its PFD. Until then it counts as 1.")),
             number<&Safeguard::mostSpuriousPerYear>(
                 "max_spurious_per_year", Tr::tr("Most spurious trips a year"), Quantity::Tolerable,
                 Tr::tr("0.1 is once in ten years.")),
         }),
         .children = {children<&Safeguard::design>("design"),
                      children<&Safeguard::specification>("specification", true)}});
    return described;
}

template <>
const Schema& schemaOf<LibraryEntry>()
{
    static const Schema
        described =
            schema<LibraryEntry>(
                {.name = "library_entry",
                 .key = "library",
                 .noun = Tr::tr("library entry"),
                 .naming = Naming::Tag,
                 .fields =
                     {
                         required(field<&LibraryEntry::key>("id", Tr::tr("Id"))),
                         required(field<&LibraryEntry::kind>("kind", Tr::tr("Kind"))),
                         field<&LibraryEntry::group>("group", Tr::tr("Group")),
                         prose<&LibraryEntry::name>("name", Tr::tr("Name")),
                         prose<&LibraryEntry::conditions>("conditions", Tr::tr("Conditions")),
                         field<&LibraryEntry::keywords>(
                             "keywords", Tr::tr("Keywords"),
                             Tr::tr("Other words and tag prefixes that find this entry.")),
                         field<&LibraryEntry::causeType>("cause_type", Tr::tr("Cause type")),
                         field<&LibraryEntry::safeguardType>("safeguard_type", Tr::tr("Safeguard type")),
                         number<&LibraryEntry::value>("value", Tr::tr("PFD or /yr"), Quantity::Frequency),
                         number<&LibraryEntry::valueBest>("value_best", Tr::tr("At best"),
                                                          Quantity::Frequency),
                         number<&LibraryEntry::intervalYears>("interval_years", Tr::tr("Interval"),
                                                              Quantity::Years),
                         number<&LibraryEntry::intervalYearsLongest>(
                             "interval_years_longest", Tr::tr("Longest interval"), Quantity::Years),
                         number<&LibraryEntry::mostDays>(
                             "most_days",
                             Tr::tr("MOST"),
                             Quantity::Days,
                             Tr::tr("Maximum out-of-service time, for a window of one year.")),
                         number<&LibraryEntry::mdtDays>("mdt_days",
                                                        Tr::tr("MDT"), Quantity::Days, Tr::tr("Maximum deferral time of a test.")),
                         number<&LibraryEntry::mdtDaysLongest>("mdt_days_longest",
                                                               Tr::tr("Longest MDT"), Quantity::Days),
                         prose<&LibraryEntry::note>("note", Tr::tr("Note")),
                         field<&LibraryEntry::source>("source", Tr::tr("Source")),
                         field<&LibraryEntry::edited>("edited", Tr::tr("Changed by the site"), Tr::tr("Then its figures are cited as the site's, and not as the source's.")),
                     },
                 .check = checkEntry});
    return described;
}

} // namespace lopa
