#include "core/schema/schema.h"

#include "core/study/follow_up.h"
#include "core/study/hazop.h"
#include "core/study/library_entry.h"
#include "core/study/operations.h"
#include "core/study/proceedings.h"
#include "core/study/reliability_data.h"
#include "core/study/report_choices.h"
#include "core/study/review.h"

#include <stdexcept>

namespace lopa {

const Field& Schema::field(RecordMember member) const
{
    const auto found = std::ranges::find(fields, member, &Field::member);
    if (found == fields.end()) {
        throw std::logic_error(std::string(name) + " has no such field");
    }
    return *found;
}

const ChildList& Schema::childList(RecordMember member) const
{
    const auto found = std::ranges::find(children, member, &ChildList::member);
    if (found == children.end()) {
        throw std::logic_error(std::string(name) + " has no such list");
    }
    return *found;
}

const std::array<const Schema*, tableCount>& tableSchemas()
{
    static const std::array<const Schema*, tableCount> schemas{
        &schemaOf<About>(),         &schemaOf<Rules>(),      &schemaOf<Receptor>(),
        &schemaOf<LibraryEntry>(),  &schemaOf<Device>(),     &schemaOf<Initiator>(),
        &schemaOf<Safeguard>(),     &schemaOf<Scenario>(),   &schemaOf<Recommendation>(),
        &schemaOf<Impairment>(),    &schemaOf<LoggedTest>(), &schemaOf<PlantEvent>(),
        &schemaOf<HazopRow>(),      &schemaOf<Population>(), &schemaOf<Member>(),
        &schemaOf<Meeting>(),       &schemaOf<Reference>(),  &schemaOf<ParkedItem>(),
        &schemaOf<ReportChoices>(), &schemaOf<Waiver>(),     &schemaOf<Comment>()};
    return schemas;
}

bool operator==(const Study& a, const Study& b)
{
    return std::ranges::all_of(tableSchemas(), [&](const Schema* schema) {
        return std::ranges::equal(
            a.list(*schema->table), b.list(*schema->table),
            [schema](const RecordPtr& x, const RecordPtr& y) { return schema->equal(*x, *y); });
    });
}

} // namespace lopa
