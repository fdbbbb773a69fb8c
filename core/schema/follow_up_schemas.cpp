#include "core/schema/describe.h"
#include "core/study/follow_up.h"
#include "core/text/dates.h"

namespace lopa {

using namespace describe;

template <>
const Schema& schemaOf<Recommendation>()
{
    static const Schema
        described =
            schema<Recommendation>(
                {.name = "recommendation",
                 .key = "recommendations",
                 .noun = Tr::tr("recommendation"),
                 .naming = Naming::Exact,
                 .fields =
                     {
                         required(field<&Recommendation::number>("number", Tr::tr("Number"))),
                         prose<&Recommendation::text>("text", Tr::tr("Recommendation")),
                         ref<&Recommendation::scenarios, Scenario>(
                             "scenarios", Tr::tr("Scenarios"), Tr::tr("Their numbers, separated by commas.")),
                         limitedTo<&Recommendation::causes, Cause>(
                             "causes", Tr::tr("Causes"), Tr::tr("1.2#1 is the first cause of scenario 1.2.")),
                         number<&Recommendation::pfd>("pfd", Tr::tr("PFD"), Quantity::Pfd,
                                                      Tr::tr("What the proposed protection would give. It "
                                                             "never counts toward the status.")),
                         limitedTo<&Recommendation::receptors, Receptor>("receptors", Tr::tr("Protects")),
                         field<&Recommendation::status>("status", Tr::tr("Status")),
                         field<&Recommendation::owner>("owner", Tr::tr("Owner")),
                         field<&Recommendation::due>("due", Tr::tr("Due")),
                         field<&Recommendation::priority>("priority", Tr::tr("Priority")),
                         number<&Recommendation::cost>("cost", Tr::tr("Cost"), Quantity::Amount),
                         number<&Recommendation::yearlyCost>(
                             "yearly_cost", Tr::tr("Cost a year"), Quantity::Amount,
                             Tr::tr("Of testing and upkeep, over the plant's life.")),
                         field<&Recommendation::inPlan>(
                             "in_plan", Tr::tr("Forced into the plan"),
                             Tr::tr("No forces it out. Blank: the search decides.")),
                         prose<&Recommendation::resolution>("resolution", Tr::tr("Resolution")),
                         ref<&Recommendation::became, Safeguard>("became", Tr::tr("Became")),
                         narrowing(
                             ref<&Recommendation::improves, Safeguard>(
                                 "improves", Tr::tr("Improves"),
                                 Tr::tr("The safeguard whose PFD it replaces. Blank: it adds a layer."))),
                     },
                 .withdraw = [](Record& record) { static_cast<Recommendation&>(record).pfd.reset(); }});
    return described;
}

} // namespace lopa
