#include "core/schema/schema.h"

#include <stdexcept>

namespace lopa {

const Field& Schema::field(std::string_view fieldKey) const
{
    const auto found = std::ranges::find(fields, fieldKey, &Field::key);
    if (found == fields.end()) {
        throw std::logic_error(std::string(name) + " has no field " + std::string(fieldKey));
    }
    return *found;
}

const ChildList& Schema::childList(std::string_view childKey) const
{
    const auto found = std::ranges::find(children, childKey, &ChildList::key);
    if (found == children.end()) {
        throw std::logic_error(std::string(name) + " has no list " + std::string(childKey));
    }
    return *found;
}

const std::array<const Schema*, tableCount>& tableSchemas()
{
    static const std::array<const Schema*, tableCount> schemas{
        &schemaOf<About>(),        &schemaOf<Rules>(),      &schemaOf<Receptor>(),
        &schemaOf<LibraryEntry>(), &schemaOf<Device>(),     &schemaOf<Initiator>(),
        &schemaOf<Safeguard>(),    &schemaOf<Scenario>(),   &schemaOf<Recommendation>(),
        &schemaOf<Impairment>(),   &schemaOf<LoggedTest>(), &schemaOf<HazopRow>(),
        &schemaOf<Population>(),   &schemaOf<Member>(),     &schemaOf<Meeting>(),
        &schemaOf<Reference>(),    &schemaOf<ParkedItem>(), &schemaOf<ReportChoices>(),
        &schemaOf<Waiver>(),       &schemaOf<Comment>()};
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
