#pragma once

#include "core/schema/schema.h"
#include "db/store/snapshot.h"

#include <array>
#include <string>

namespace lopa {

struct RowsRead {
    std::vector<Id> ids; ///< sorted
    quint64 digest = 0;  ///< of their fields
};

/// Fills records from a table's rows. A row is an id, a position, the fields that are not lists, and perhaps
/// an owner.
class RecordFiller {
public:
    explicit RecordFiller(const Schema& schema);

    /// Throws Error, with the row and the column, for a value that the field cannot hold.
    void fill(Record& record, const Snapshot::Row& row);
    RowsRead finish();

private:
    /// A column's texts often repeat. Records then share one copy, which is read only once.
    struct Column {
        const Field* field = nullptr;
        std::array<std::pair<std::string, Value>, 4> recent;
        size_t next = 0;

        Value valueOf(const Stored& stored);
    };

    std::vector<Column> m_columns;
    RowsRead m_read;
};

} // namespace lopa
