#include "core/schema/describe.h"

#include "core/study/proceedings.h"

namespace lopa {

using namespace describe;

template <>
const Schema& schemaOf<About>()
{
    static const Schema described =
        schema<About>({.name = "study",
                       .key = "study",
                       .noun = Tr::tr("study"),
                       .fields = {
                           field<&About::title>("title", Tr::tr("Title")),
                           field<&About::facility>("facility", Tr::tr("Facility")),
                           prose<&About::process>("process", Tr::tr("Process")),
                           prose<&About::purpose>("purpose", Tr::tr("Purpose")),
                           prose<&About::scope>("scope", Tr::tr("Scope")),
                           prose<&About::objectives>("objectives", Tr::tr("Objectives")),
                           prose<&About::description>("process_description", Tr::tr("Process description")),
                           prose<&About::assumptions>("assumptions", Tr::tr("Assumptions")),
                           internal(field<&About::identity>("identity", Tr::tr("Identity"))),
                       }});
    return described;
}

template <>
const Schema& schemaOf<Member>()
{
    static const Schema described =
        schema<Member>({.name = "team_member",
                        .key = "team",
                        .noun = Tr::tr("team member"),
                        .naming = Naming::Exact,
                        .fields = {
                            required(field<&Member::name>("name", Tr::tr("Name"))),
                            field<&Member::role>("role", Tr::tr("Role")),
                            field<&Member::organisation>("organisation", Tr::tr("Organisation")),
                            prose<&Member::qualifications>("qualifications", Tr::tr("Qualifications")),
                        }});
    return described;
}

template <>
const Schema& schemaOf<Meeting>()
{
    static const Schema described =
        schema<Meeting>({.name = "meeting",
                         .key = "meetings",
                         .noun = Tr::tr("meeting"),
                         .fields = {
                             field<&Meeting::date>("date", Tr::tr("Date")),
                             field<&Meeting::place>("place", Tr::tr("Place")),
                             prose<&Meeting::topics>("topics", Tr::tr("Topics")),
                             ref<&Meeting::attendance, Member>("attendance", Tr::tr("Attendance")),
                         }});
    return described;
}

template <>
const Schema& schemaOf<Reference>()
{
    static const Schema described =
        schema<Reference>({.name = "reference_document",
                           .key = "references",
                           .noun = Tr::tr("reference"),
                           .fields = {
                               field<&Reference::number>("number", Tr::tr("Number")),
                               prose<&Reference::title>("title", Tr::tr("Title")),
                               field<&Reference::revision>("revision", Tr::tr("Revision")),
                               field<&Reference::location>("location", Tr::tr("Where it is kept")),
                           }});
    return described;
}

template <>
const Schema& schemaOf<ParkedItem>()
{
    static const Schema described =
        schema<ParkedItem>({.name = "parked_item",
                            .key = "parking_lot",
                            .noun = Tr::tr("parked item"),
                            .fields = {
                                prose<&ParkedItem::text>("text", Tr::tr("Question")),
                                ref<&ParkedItem::scenario, Scenario>("scenario", Tr::tr("Scenario")),
                                field<&ParkedItem::owner>("owner", Tr::tr("Owner")),
                                prose<&ParkedItem::answer>("answer", Tr::tr("Answer")),
                                field<&ParkedItem::closed>("closed", Tr::tr("Closed")),
                            }});
    return described;
}

} // namespace lopa
