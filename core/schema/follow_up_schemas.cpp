#include "core/schema/describe.h"
#include "core/text/dates.h"

namespace lopa {

using namespace describe;

namespace {

void checkImpairment(const Record& record)
{
    const auto& impairment = static_cast<const Impairment&>(record);
    if ((impairment.safeguard == Id::None) == (impairment.initiator == Id::None)) {
        throw Error(Tr::tr("It needs the tag of one safeguard or one initiator."));
    }
    if (impairment.start.isValid() && impairment.end.isValid() && impairment.end < impairment.start) {
        throw Error(Tr::tr("Its end, %1, is before its start, %2.")
                        .arg(siteTimeText(impairment.end), siteTimeText(impairment.start)));
    }
}

} // namespace

template <>
const Schema& schemaOf<Recommendation>()
{
    static const Schema described = schema<Recommendation>(
        {.name = "recommendation",
         .key = "recommendations",
         .noun = Tr::tr("recommendation"),
         .naming = Naming::Exact,
         .fields =
             {
                 required(field<&Recommendation::number>("number", Tr::tr("Number"))),
                 prose<&Recommendation::text>("text", Tr::tr("Recommendation")),
                 ref<&Recommendation::scenarios, Scenario>("scenarios", Tr::tr("Scenarios"),
                                                           Tr::tr("Their numbers, separated by commas.")),
                 limitedTo<&Recommendation::causes, Cause>(
                     "causes", Tr::tr("Causes"), Tr::tr("1.2#1 is the first cause of scenario 1.2.")),
                 number<&Recommendation::pfd>(
                     "pfd", Tr::tr("PFD"), Quantity::Pfd,
                     Tr::tr("What the proposed protection would give. It never counts toward the status.")),
                 limitedTo<&Recommendation::receptors, Receptor>("receptors", Tr::tr("Protects")),
                 field<&Recommendation::status>("status", Tr::tr("Status")),
                 field<&Recommendation::owner>("owner", Tr::tr("Owner")),
                 field<&Recommendation::due>("due", Tr::tr("Due")),
                 field<&Recommendation::priority>("priority", Tr::tr("Priority")),
                 number<&Recommendation::cost>("cost", Tr::tr("Cost"), Quantity::Amount),
                 prose<&Recommendation::resolution>("resolution", Tr::tr("Resolution")),
                 ref<&Recommendation::became, Safeguard>("became", Tr::tr("Became")),
             },
         .withdraw = [](Record& record) { static_cast<Recommendation&>(record).pfd.reset(); }});
    return described;
}

template <>
const Schema& schemaOf<Impairment>()
{
    static const Schema described = schema<Impairment>(
        {.name = "impairment",
         .key = "impairments",
         .noun = Tr::tr("impairment"),
         .fields =
             {
                 required(field<&Impairment::kind>("kind", Tr::tr("Kind"))),
                 subject(ref<&Impairment::safeguard, Safeguard>("tag", Tr::tr("Safeguard"))),
                 subject(ref<&Impairment::initiator, Initiator>("initiator", Tr::tr("Initiator"))),
                 field<&Impairment::start>("start", Tr::tr("Start")),
                 field<&Impairment::end>("end", Tr::tr("End")),
                 field<&Impairment::status>("status", Tr::tr("Status")),
                 prose<&Impairment::reason>("reason", Tr::tr("Reason")),
                 prose<&Impairment::measures>("measures", Tr::tr("Compensating measures")),
                 field<&Impairment::moc>("moc", Tr::tr("Change number")),
                 field<&Impairment::approvedBy>("approved_by", Tr::tr("Approved by")),
             },
         .check = checkImpairment});
    return described;
}

} // namespace lopa
