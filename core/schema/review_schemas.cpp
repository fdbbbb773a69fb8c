#include "core/schema/describe.h"

#include "core/study/review.h"

namespace lopa {
namespace {

void checkWaiver(const Record& record)
{
    if (const auto& waiver = static_cast<const Waiver&>(record);
        waiver.safeguard != Id::None && waiver.initiator != Id::None) {
        throw Error(Tr::tr("It cannot be about both a safeguard and an initiator."));
    }
}

} // namespace

using namespace describe;

namespace {

std::vector<Field> remarkFields()
{
    return {required(prose<&Remark::text>("text", Tr::tr("Comment"))),
            field<&Remark::author>("author", Tr::tr("Author")), field<&Remark::time>("time", Tr::tr("Time"))};
}

} // namespace

template <>
const Schema& schemaOf<RuleOff>()
{
    static const Schema described =
        schema<RuleOff>({.name = "rule_off",
                         .noun = Tr::tr("rule switched off"),
                         .naming = Naming::Exact,
                         .fields = {required(field<&RuleOff::rule>("rule", Tr::tr("Rule"))),
                                    prose<&RuleOff::reason>("reason", Tr::tr("Reason"))}});
    return described;
}

template <>
const Schema& schemaOf<WaivedSeverity>()
{
    static const Schema described = schema<WaivedSeverity>(
        {.name = "waived_severity",
         .noun = Tr::tr("waived severity"),
         .naming = Naming::Exact,
         .fields = {required(ref<&WaivedSeverity::receptor, Receptor>("receptor", Tr::tr("Receptor"))),
                    required(number<&WaivedSeverity::tolerable>("tolerable", Tr::tr("Tolerable /yr"),
                                                                Quantity::Tolerable))}});
    return described;
}

template <>
const Schema& schemaOf<Waiver>()
{
    static const Schema described =
        schema<Waiver>({.name = "waiver",
                        .key = "waivers",
                        .noun = Tr::tr("waiver"),
                        .fields =
                            {
                                required(field<&Waiver::rule>("rule", Tr::tr("Rule"))),
                                subject(ref<&Waiver::scenario, Scenario>("scenario", Tr::tr("Scenario"))),
                                subject(ref<&Waiver::safeguard, Safeguard>("tag", Tr::tr("Safeguard"))),
                                field<&Waiver::values>("about", Tr::tr("Values")),
                                required(prose<&Waiver::reason>("reason", Tr::tr("Reason"))),
                                required(field<&Waiver::name>("name", Tr::tr("Waived by"))),
                                required(field<&Waiver::date>("date", Tr::tr("Date"))),
                                subject(ref<&Waiver::initiator, Initiator>("initiator", Tr::tr("Initiator"))),
                                field<&Waiver::until>("until", Tr::tr("Last day")),
                            },
                        .children = {children<&Waiver::severities>("tolerable", true)},
                        .check = checkWaiver});
    return described;
}

template <>
const Schema& schemaOf<Remark>()
{
    static const Schema described =
        schema<Remark>({.name = "reply", .noun = Tr::tr("reply"), .fields = remarkFields()});
    return described;
}

template <>
const Schema& schemaOf<Comment>()
{
    static const Schema described = [] {
        std::vector<Field> fields = remarkFields();
        fields.insert(fields.end(),
                      {subject(ref<&Comment::scenario, Scenario>("scenario", Tr::tr("Scenario"))),
                       field<&Comment::resolved>("resolved", Tr::tr("Resolved")),
                       field<&Comment::about>("about", Tr::tr("About")),
                       internal(field<&Comment::digest>("digest", Tr::tr("Digest"))),
                       internal(field<&Comment::key>("key", Tr::tr("Key")))});
        return schema<Comment>({.name = "comment",
                                .key = "comments",
                                .noun = Tr::tr("comment"),
                                .fields = fields,
                                .children = {children<&Comment::replies>("replies")}});
    }();
    return described;
}

} // namespace lopa
