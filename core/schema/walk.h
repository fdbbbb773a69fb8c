#pragma once

#include "core/schema/schema.h"

#include <functional>

namespace lopa {

/// Where a record is: its table, the top-level record that holds it, and its own id.
struct Address {
    Table table = Table::About;
    Id top = Id::None;
    Id id = Id::None;

    template <class R>
    static Address of(const R& record)
    {
        return {R::table, record.id, record.id};
    }
    Address child(Id nested) const { return {table, top, nested}; }
    bool operator==(const Address&) const = default;
};

/// A record that was found, with what holds it if it is nested.
struct Found {
    const Record* record = nullptr;
    const Schema* schema = nullptr;
    const Record* owner = nullptr;
    const ChildList* list = nullptr;
    int index = 0;

    explicit operator bool() const { return record != nullptr; }
};

Found findWithin(const Schema& schema, const Record& top, Id id);
Found locate(const Study& study, const Address& address);

/// Visits a record, then all that are nested in it.
void forEachRecord(const Schema& schema, const Record& record,
                   const std::function<void(const Schema&, const Record&)>& visit);
void editEachRecord(const Schema& schema, Record& record,
                    const std::function<void(const Schema&, Record&)>& visit);

/// The ids in a reference, or in a list of them.
IdList idsIn(const Value& value);

/// The study with every id, of records and in references, replaced.
Study withIds(const Study& study, const std::function<Id(Id)>& replaced);

using RecordRefs = QList<const Record*>;
RecordRefs recordsIn(const RecordList& list);
RecordRefs recordsIn(const ChildList& list, const Record& owner);

} // namespace lopa
