#pragma once

#include "core/schema/schema.h"
#include "db/store/checksum.h"
#include "db/store/snapshot.h"

#include <array>
#include <string>

namespace lopa {

struct RowsRead {
    std::vector<Id> ids;
    quint64 digest = 0; ///< of their fields and places
};

/// Fills records from a table's rows. A row is an id, a position, the fields that are not lists, and perhaps
/// an owner.
class RecordFiller {
public:
    explicit RecordFiller(const Schema& schema);

    /// Throws Error, with the row and the column, for a value that the field cannot hold.
    void fill(Record& record, const Snapshot::Row& row);
    /// Of the record that was filled last.
    void place(Id owner, int index);
    RowsRead finish();

private:
    /// A value as it was stored, and all that follows from it.
    struct Known {
        Stored::Type type = Stored::Type::Null;
        quint64 bits = 0; ///< of a number
        std::string text;
        Value value;
        FieldChecksum checksum;
    };

    /// A column's values often repeat. They are then read only once, and records share one copy of a text.
    struct Column {
        const Field* field = nullptr;
        std::array<Known, 4> recent;
        size_t next = 0;

        /// Returns its checksum.
        quint64 fill(Record& record, const Stored& stored);
    };

    std::vector<Column> m_columns;
    RowsRead m_read;
};

} // namespace lopa
