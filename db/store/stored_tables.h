#pragma once

#include "db/store/snapshot.h"

#include <QSet>

namespace lopa {

/// A snapshot's tables by name. Every Error names its table. Only real tables are read, so a view in the
/// place of one never runs. Several threads may use it at once.
class StoredTables {
public:
    explicit StoredTables(const QString& path);

    void select(const QString& table, const QString& columns, const QString& rest,
                const Snapshot::Visit& visit);
    bool hasRows(const QString& table);
    std::vector<Snapshot::Part> partsOf(const QString& table);
    /// See Snapshot::scan.
    void scan(const QString& table, const QString& columns, const QString& condition, Snapshot::Part part,
              const Snapshot::Visit& visit);

    /// SQLite counts by an index where it can, so this finds a table that damage has shortened. A lost cause
    /// could make its scenario met. `grouping` can make it choose the index.
    void expectCount(const QString& table, qint64 read, const QString& grouping = {});

    /// Whether there is so much that several cores should read it.
    bool isLarge() const { return m_snapshot.isShared(); }

private:
    void fromTable(const QString& table, const std::function<void()>& read) const;

    Snapshot m_snapshot;
    QSet<QString> m_tables;
};

class Error;
Error orphanedRow();

} // namespace lopa
