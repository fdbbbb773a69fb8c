#include "db/store/stored_tables.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/store/columns.h"

namespace lopa {

StoredTables::StoredTables(const QString& path) : m_snapshot(path)
{
    m_snapshot.forEachRow("SELECT name FROM sqlite_master WHERE type = 'table' AND sql LIKE 'CREATE TABLE %'",
                          [this](const Snapshot::Row& row) { m_tables.insert(textFromSql(row[0])); });
}

void StoredTables::fromTable(const QString& table, const std::function<void()>& read) const
{
    try {
        if (!m_tables.contains(table)) {
            throw Error(Tr::tr("The table is missing."));
        }
        read();
    } catch (const Error& error) {
        throw error.at(Tr::tr("table %1").arg(table));
    }
}

void StoredTables::select(const QString& table, const QString& columns, const QString& rest,
                          const Snapshot::Visit& visit)
{
    fromTable(table, [&] {
        m_snapshot.forEachRow(QString("SELECT %1 FROM [%2] %3").arg(columns, table, rest), visit);
    });
}

bool StoredTables::hasRows(const QString& table)
{
    bool found = false;
    select(table, "1", "NOT INDEXED LIMIT 1", [&found](const Snapshot::Row& /*row*/) { found = true; });
    return found;
}

std::vector<Snapshot::Part> StoredTables::partsOf(const QString& table)
{
    std::vector<Snapshot::Part> parts;
    fromTable(table, [&] { parts = m_snapshot.partsOf(table); });
    return parts;
}

void StoredTables::scan(const QString& table, const QString& columns, const QString& condition,
                        Snapshot::Part part, const Snapshot::Visit& visit)
{
    fromTable(table, [&] { m_snapshot.scan(columns, table, condition, part, visit); });
}

void StoredTables::expectCount(const QString& table, qint64 read, const QString& grouping)
{
    qint64 indexed = 0;
    select(table, "count(*)", grouping, [&indexed](const Snapshot::Row& row) { indexed += row[0].integer; });
    fromTable(table, [&] {
        if (read != indexed) {
            throw Error(
                Tr::tr("The file is damaged: %1 of its %2 rows could be read.").arg(read).arg(indexed));
        }
    });
}

Error orphanedRow()
{
    return Error(Tr::tr("A row belongs to a record that is not in the study."));
}

} // namespace lopa
