#include "core/schema/walk.h"

namespace lopa {

Found findWithin(const Schema& schema, const Record& top, Id id)
{
    if (top.id == id) {
        return {&top, &schema};
    }
    for (const ChildList& list : schema.children) {
        for (int i = 0; i < list.size(top); ++i) {
            if (const Found found = findWithin(*list.schema, list.at(top, i), id)) {
                return found.owner ? found : Found{found.record, found.schema, &top, &list, i};
            }
        }
    }
    return {};
}

Found locate(const Study& study, const Address& address)
{
    const Record* top = study.list(address.table).find(address.top);
    return top ? findWithin(schemaOf(address.table), *top, address.id) : Found{};
}

void forEachRecord(const Schema& schema, const Record& record,
                   const std::function<void(const Schema&, const Record&)>& visit)
{
    visit(schema, record);
    for (const ChildList& list : schema.children) {
        for (int i = 0, count = list.size(record); i < count; ++i) {
            forEachRecord(*list.schema, list.at(record, i), visit);
        }
    }
}

void editEachRecord(const Schema& schema, Record& record,
                    const std::function<void(const Schema&, Record&)>& visit)
{
    visit(schema, record);
    for (const ChildList& list : schema.children) {
        for (int i = 0; i < list.size(record); ++i) {
            editEachRecord(*list.schema, list.edit(record, i), visit);
        }
    }
}

IdList idsIn(const Value& value)
{
    if (const auto* one = std::get_if<Id>(&value)) {
        return {*one};
    }
    const auto* many = std::get_if<IdList>(&value);
    return many ? *many : IdList();
}

Study withIds(const Study& study, const std::function<Id(Id)>& replaced)
{
    Study result;
    const auto renumber = [&](const Schema& schema, Record& record) {
        record.id = replaced(record.id);
        result.reserveIdsBelow(Id{static_cast<qint64>(record.id) + 1});
        for (const Field& field : schema.fields) {
            IdList ids = field.target ? idsIn(field.get(record)) : IdList();
            std::ranges::transform(ids, ids.begin(), replaced);
            if (!ids.isEmpty()) {
                field.set(record, field.isList() ? Value(ids) : Value(ids.front()));
            }
        }
    };
    for (const Schema* schema : tableSchemas()) {
        RecordList records;
        for (const RecordPtr& record : study.list(*schema->table)) {
            const auto copy = schema->clone(*record);
            editEachRecord(*schema, *copy, renumber);
            records.append(copy);
        }
        result.list(*schema->table) = records;
    }
    return result;
}

RecordRefs recordsIn(const ChildList& list, const Record& owner)
{
    RecordRefs children;
    for (int i = 0; i < list.size(owner); ++i) {
        children << &list.at(owner, i);
    }
    return children;
}

RecordRefs recordsIn(const RecordList& list)
{
    RecordRefs records;
    for (const RecordPtr& record : list) {
        records << record.get();
    }
    return records;
}

} // namespace lopa
