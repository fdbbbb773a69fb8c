#pragma once

#include "core/change/history.h"
#include "core/schema/schema.h"
#include "db/store/connection.h"

namespace lopa {

/// Writes records and history entries as rows.
class RowWriter {
public:
    explicit RowWriter(Connection& connection) : m_connection(connection) {}

    void insert(Table table, const Record& record, double position);
    /// Writes only the values that differ. The two must have the same shape.
    void update(const Schema& schema, const Record& before, const Record& after);
    /// With all that is nested in it.
    void remove(Table table, Id id);
    void append(const HistoryEntry& entry);
    void append(const Revision& revision);
    void setNextId(Id id);

private:
    void insert(const Schema& schema, const Record& record, double position, const Schema* owner, Id ownerId);
    void insertItems(const Schema& schema, const Field& field, const Record& record);

    Connection& m_connection;
    QHash<std::pair<const Schema*, const Schema*>, QString> m_inserts;
};

/// Whether two states of a record take the same rows, so that only values differ.
bool sameShape(const Schema& schema, const Record& before, const Record& after);

/// Writes a whole new .lopa file, and only then puts it in the place of any that is there. Throws Error.
void writeDatabase(const QString& path, const StudyFile& file);

} // namespace lopa
