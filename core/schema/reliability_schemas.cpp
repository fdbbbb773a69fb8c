#include "core/schema/describe.h"

#include "core/study/reliability_data.h"

namespace lopa {

using namespace describe;

namespace {

void checkTestRecord(const Record& record)
{
    const auto& test = static_cast<const TestRecord&>(record);
    if (test.tested < 1) {
        throw Error(Tr::tr("At least one must have been tested."));
    }
    if (test.failed > test.tested) {
        throw Error(Tr::tr("More failed (%1) than were tested (%2).").arg(test.failed).arg(test.tested));
    }
    if (test.since.isValid() && test.date.isValid() && test.date <= test.since) {
        throw Error(Tr::tr("The test on %1 is not after %2.")
                        .arg(test.date.toString(Qt::ISODate), test.since.toString(Qt::ISODate)));
    }
}

} // namespace

template <>
const Schema& schemaOf<TestRecord>()
{
    static const Schema described = schema<TestRecord>(
        {.name = "test_record",
         .noun = Tr::tr("test record"),
         .fields =
             {
                 number<&TestRecord::ageYears>(
                     "age_years", Tr::tr("Age"), Quantity::Years,
                     Tr::tr("In years, or with a unit: 4000 h. Blank: from the two dates.")),
                 number<&TestRecord::tested>("tested", Tr::tr("Tested"), Quantity::Count),
                 number<&TestRecord::failed>("failed", Tr::tr("Failed"), Quantity::Count),
                 field<&TestRecord::item>("item", Tr::tr("Item")),
                 field<&TestRecord::since>("since", Tr::tr("Last known good")),
                 field<&TestRecord::date>("date", Tr::tr("Test date")),
             },
         .check = checkTestRecord});
    return described;
}

template <>
const Schema& schemaOf<Population>()
{
    static const Schema described = schema<Population>(
        {.name = "population",
         .key = "populations",
         .noun = Tr::tr("population"),
         .naming = Naming::Exact,
         .fields =
             {
                 required(field<&Population::name>("name", Tr::tr("Population"))),
                 prose<&Population::description>("description", Tr::tr("Description")),
                 ref<&Population::safeguards, Safeguard>(
                     "safeguards", Tr::tr("Safeguards"),
                     Tr::tr("The one, or the several alike, that these records speak for.")),
             },
         .children = {children<&Population::records>("records")}});
    return described;
}

} // namespace lopa
