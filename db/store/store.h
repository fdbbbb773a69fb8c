#pragma once

#include "db/store/database_writer.h"
#include "db/store/seal.h"

#include <set>

namespace lopa {

/// A .lopa file that takes changes as they are made. Storage decides whether it may be written.
class Store {
public:
    /// Finishes a crash's rollback; otherwise opening changes nothing. The first commit upgrades an older
    /// file.
    explicit Store(const QString& path, int patience = busyMilliseconds);

    /// As this store last read or wrote it.
    const Seal& seal() const { return m_seal; }

    /// How long to wait for another program's transaction, in milliseconds.
    void setPatience(int patience) { m_connection.single(QString("PRAGMA busy_timeout = %1").arg(patience)); }

    /// The next commit takes the file as it finds it to be right.
    void acceptContents() { m_accepting = true; }

    /// Stores the change, its history entry, and any `earlier` ones and revisions, in one transaction.
    /// `study` is the one after the change. Throws Error, and leaves the file as it was, if that fails.
    void commit(const Change& change, const Study& study, const HistoryEntry& entry,
                const JoinedPast& earlier = {});

private:
    void readPositions(Table table);
    void writeTable(Table table, const Change& change, const RecordList& records);
    void place(Table table, const RecordList& records);

    QString m_path;
    Connection m_connection;
    RowWriter m_writer{m_connection};

    bool m_written = false;
    bool m_accepting = false;
    Seal m_seal;
    /// Positions are fractional, so that adding a record rewrites none of its neighbours.
    QHash<Id, double> m_positions;
    std::set<Table> m_placed; ///< the tables whose positions have been read
};

Error changedByAnother();

} // namespace lopa
