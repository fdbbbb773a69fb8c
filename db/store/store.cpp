#include "db/store/store.h"

#include "core/schema/schema.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/store/checksum.h"
#include "db/store/columns.h"
#include "db/store/database_reader.h"
#include "db/store/migrations.h"

namespace lopa {
namespace {

/// Parts a change into the edits that only alter values, each of a record edited once, and the rest.
std::pair<std::vector<Edit>, Change> partedByShape(const Change& change)
{
    QHash<Id, int> counts;
    for (const Edit& edit : change.edits) {
        ++counts[edit.id()];
    }
    std::pair<std::vector<Edit>, Change> parts;
    for (const Edit& edit : change.edits) {
        const bool inPlace = counts[edit.id()] == 1 && edit.before && edit.after &&
                             sameShape(schemaOf(edit.table), *edit.before, *edit.after);
        (inPlace ? parts.first : parts.second.edits).push_back(edit);
    }
    return parts;
}

} // namespace

Store::Store(const QString& path, int patience)
    : m_path(path), m_connection(path, Connection::Access::Write, patience),
      m_seal(Seal::of(m_connection, path))
{
}

void Store::commit(const Change& change, const Study& study, const HistoryEntry& entry,
                   const JoinedPast& earlier)
{

    if (!m_written) {
        upgradeFile(m_path);
        // Someone's sqlite3 may have left the file in WAL mode, whose side files are lost when it is copied.
        m_connection.single("PRAGMA journal_mode = DELETE");
    }
    const bool first = !std::exchange(m_written, false);
    if (first) {
        m_placed.clear();
    }
    Seal next = m_seal.digested && !m_accepting ? m_seal : Seal::newFor(readDatabase(m_path));
    next.fileId = m_seal.digested ? m_seal.fileId : next.fileId;
    for (const Edit& edit : change.edits) {
        next.study += (edit.after ? checksumOf(schemaOf(edit.table), *edit.after) : 0) -
                      (edit.before ? checksumOf(schemaOf(edit.table), *edit.before) : 0);
    }
    next.past += checksumOf(earlier.history + History{entry}, earlier.revisions);
    const auto parts = partedByShape(change);
    const Change& rewritten = parts.second;
    m_connection.transaction([&] {
        // Within the transaction, so that of two programs which both think that they hold the lock, one
        // fails.
        if (const Seal found = Seal::storedIn(m_connection);
            m_seal.digested ? found != m_seal : found.digested) {
            throw changedByAnother();
        }
        if (first) {
            dropTriggers(m_connection);
        }
        for (const Schema* schema : tableSchemas()) {
            if (rewritten.touches(*schema->table)) {
                readPositions(*schema->table);
            }
            // All removals come first, since a cause may be moving from one scenario to another.
            for (const Id id : rewritten.idsIn(*schema->table)) {
                m_writer.remove(*schema->table, id);
            }
        }
        for (const Schema* schema : tableSchemas()) {
            writeTable(*schema->table, rewritten, study.list(*schema->table));
        }
        for (const Edit& edit : parts.first) {
            m_writer.update(schemaOf(edit.table), *edit.before, *edit.after);
        }
        for (const HistoryEntry& each : earlier.history) {
            m_writer.append(each);
        }
        m_writer.append(entry);
        for (const Revision& each : earlier.revisions) {
            m_writer.append(each);
        }
        m_writer.setNextId(study.nextId());
        next.storeIn(m_connection);
    });
    m_seal = next;
    m_accepting = false;
    m_written = true;
}

void Store::readPositions(Table table)
{
    if (m_placed.contains(table)) {
        return;
    }
    m_connection.forEachRow(QString("SELECT id, position FROM [%1]").arg(schemaOf(table).name),
                            [this](const QSqlQuery& row) {
                                m_positions.insert(Id{row.value(0).toLongLong()}, row.value(1).toDouble());
                            });
    m_placed.insert(table);
}

void Store::writeTable(Table table, const Change& change, const RecordList& records)
{
    bool reordered = false;
    for (const Edit& edit : change.edits) {
        if (edit.table == table && !(edit.before && edit.after)) {
            m_positions.remove(edit.id());
            reordered = true;
        }
    }
    if (reordered) {
        place(table, records);
    }
    for (const Id id : change.idsIn(table)) {
        if (const Record* record = records.find(id)) {
            m_writer.insert(table, *record, m_positions.value(id));
        }
    }
}

/// Gives each record that has no position one between its neighbours'.
void Store::place(Table table, const RecordList& records)
{
    constexpr double smallestStep = 1e-6;
    const IdList& ids = records.ids();
    bool crowded = false;
    for (qsizetype first = 0; first < ids.size(); ++first) {
        qsizetype end = first;
        while (end < ids.size() && !m_positions.contains(ids[end])) {
            ++end;
        }
        if (end == first) {
            continue;
        }
        const auto gaps = static_cast<double>(end - first + 1);
        const double next = end < ids.size() ? m_positions.value(ids[end]) : 0;
        const double low = first > 0 ? m_positions.value(ids[first - 1]) : next - gaps;
        const double step = end < ids.size() ? (next - low) / gaps : 1;
        crowded = crowded || !(step >= smallestStep) || low + step == low;
        for (qsizetype i = first; i < end; ++i) {
            m_positions.insert(ids[i], low + step * static_cast<double>(i - first + 1));
        }
        first = end;
    }
    for (int i = 0; crowded && i < ids.size(); ++i) {
        m_positions.insert(ids[i], i);
        m_connection.run(QString("UPDATE [%1] SET position = ? WHERE id = ?").arg(schemaOf(table).name),
                         {i, toSql(ids[i])});
    }
}

Error changedByAnother()
{
    return Error(Tr::tr("Another program has changed or replaced the file."));
}

} // namespace lopa
