#include "db/store/database_reader.h"

#include "core/schema/validation.h"
#include "core/schema/walk.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/store/checksum.h"
#include "db/store/columns.h"
#include "db/store/journal.h"
#include "db/store/migrations.h"

#include <QFileInfo>
#include <QSet>
#include <QTemporaryDir>

#include <future>
#include <map>

namespace lopa {
namespace {

/// The records that a table's rows may belong to. Most such tables are empty, so the index waits for a row.
class Owners {
public:
    std::vector<Record*> records;

    /// -1 if it is not among them.
    qsizetype placeOf(Id id)
    {
        // Rows mostly come in the order of their owners.
        for (qsizetype next = m_last; next < std::min<qsizetype>(m_last + 2, std::ssize(records)); ++next) {
            if (records[next]->id == id) {
                return m_last = next;
            }
        }
        if (m_places.isEmpty()) {
            m_places.reserve(std::ssize(records));
            for (qsizetype i = 0; i < std::ssize(records); ++i) {
                m_places.insert(records[i]->id, i);
            }
        }
        const qsizetype place = m_places.value(id, -1);
        m_last = std::max<qsizetype>(place, 0);
        return place;
    }

private:
    QHash<Id, qsizetype> m_places;
    qsizetype m_last = 0;
};

/// The row of a record is its id, its position, its fields and perhaps its owner.
constexpr int firstField = 2;

/// By position, and then by id.
using Order = std::pair<double, qint64>;

Order orderOf(const Snapshot::Row& row)
{
    return {numberFromSql(row[1]), row[0].integer};
}

class DatabaseReader {
public:
    explicit DatabaseReader(const QString& path) : m_snapshot(path)
    {
        m_snapshot.forEachRow(
            "SELECT name FROM sqlite_master WHERE type = 'table' AND sql LIKE 'CREATE TABLE %'",
            [this](const Snapshot::Row& row) { m_tables.insert(textFromSql(row[0])); });
    }

    Study readStudy()
    {
        Study study;
        for (const Schema* schema : tableSchemas()) {
            study.list(*schema->table) = readTable(*schema);
        }
        // They come in long rising runs, which a merge sort likes and a quicksort does not.
        auto sorted = std::async(std::launch::async, [this] { std::ranges::stable_sort(m_ids); });
        select("counter", "next_id", {},
               [&study](const Snapshot::Row& row) { study.reserveIdsBelow(idFromSql(row[0])); });
        refuseMissingRows();
        refuseOrphanedItems();
        validateStudy(study);
        sorted.get();
        if (const auto twice = std::ranges::adjacent_find(m_ids); twice != m_ids.end()) {
            throw Error(Tr::tr("Two records have the id %1.").arg(static_cast<qint64>(*twice)));
        }
        study.reserveIdsBelow(Id{static_cast<qint64>(m_ids.back()) + 1});
        return study;
    }

    History readHistory()
    {
        History history;
        QHash<qint64, qsizetype> places;
        select("history", "id, time, author, action", "ORDER BY id", [&](const Snapshot::Row& row) {
            places.insert(row[0].integer, history.size());
            history.append(
                {parseSiteTime(textFromSql(row[1])), textFromSql(row[2]), textFromSql(row[3]), {}});
        });
        select("history_change",
               "history_id, scenario_id, record, field, old_value, new_value, record_id, field_key",
               "ORDER BY history_id, position", [&](const Snapshot::Row& row) {
                   const qsizetype place = places.value(row[0].integer, -1);
                   if (place < 0) {
                       throw orphan();
                   }
                   history[place].differences.push_back(
                       {row[1].type == Stored::Type::Null ? Id::None : idFromSql(row[1]), textFromSql(row[2]),
                        textFromSql(row[3]), textFromSql(row[4]), textFromSql(row[5]),
                        row[6].type == Stored::Type::Null ? Id::None : idFromSql(row[6]),
                        textFromSql(row[7])});
               });
        return history;
    }

    QList<Revision> readRevisions(Reading reading)
    {
        QList<Revision> revisions;
        select("revision",
               QString("name, reason, approvers, author, time, ") +
                   (reading == Reading::Everything ? "snapshot" : "NULL") + ", left_open",
               "ORDER BY id", [&](const Snapshot::Row& row) {
                   const auto text = [&row](int column) { return textFromSql(row[column]); };
                   revisions.append({text(0), text(1), text(2), text(3), parseSiteTime(text(4)),
                                     text(5).toUtf8(), text(6)});
               });
        expectCount("revision", revisions.size());
        return revisions;
    }

    bool matchesDigests(const StudyFile& file, Reading reading)
    {
        bool matches = false;
        select("counter", "study_digest, past_digest, file_id", {}, [&](const Snapshot::Row& row) {
            const bool sealed =
                std::ranges::any_of(row, [](const Stored& each) { return each.type != Stored::Type::Null; });
            matches = !sealed ||
                      (static_cast<quint64>(row[0].integer) == m_digest &&
                       (reading == Reading::StudyOnly ||
                        static_cast<quint64>(row[1].integer) == checksumOf(file.history, file.revisions)));
        });
        return matches;
    }

private:
    static Error orphan() { return Error(Tr::tr("A row belongs to a record that is not in the study.")); }

    /// Only real tables are read, so a view in the place of one never runs.
    void fromTable(const QString& table, const std::function<void()>& read) const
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

    void select(const QString& table, const QString& columns, const QString& rest,
                const Snapshot::Visit& visit)
    {
        fromTable(table, [&] {
            m_snapshot.forEachRow(QString("SELECT %1 FROM [%2] %3").arg(columns, table, rest), visit);
        });
    }

    /// With an `owner` column, only the rows that have one. No index is used, so a damaged one cannot hide a
    /// row.
    void scanRecords(const Schema& schema, const QString& owner, const Snapshot::Visit& visit)
    {
        const QString columns = "id, position" + columnList(schema);
        m_rowsRead.try_emplace(&schema);
        const QString from = QString("FROM [%1] NOT INDEXED").arg(schema.name);
        fromTable(schema.name, [&] {
            if (owner.isEmpty()) {
                m_snapshot.scan(columns, from, visit);
            } else {
                m_snapshot.scan(columns + ", " + owner, from + " WHERE " + owner + " IS NOT NULL", visit);
            }
        });
    }

    RecordList readTable(const Schema& schema)
    {
        using Placed = std::pair<Order, RecordPtr>;
        std::vector<Placed> placed;
        Owners owners;
        scanRecords(schema, {}, [&](const Snapshot::Row& row) {
            const auto record = schema.make();
            fill(schema, *record, row);
            owners.records.push_back(record.get());
            m_digest += checksumOfPlace(record->id);
            placed.emplace_back(orderOf(row), record);
        });
        if (schema.single() && placed.size() != 1) {
            throw Error(Tr::tr("table %1: It must have exactly one row.").arg(schema.name));
        }
        readContents(schema, owners);
        std::ranges::stable_sort(placed, {}, &Placed::first);
        RecordList records;
        for (Placed& each : placed) {
            records.append(std::move(each.second));
        }
        return records;
    }

    void fill(const Schema& schema, Record& record, const Snapshot::Row& row)
    {
        record.id = idFromSql(row[0]);
        m_ids.push_back(record.id);
        ++m_rowsRead[&schema];
        int column = firstField;
        for (const Field& field : schema.fields) {
            if (field.isList()) {
                continue;
            }
            try {
                const Stored& stored = row[column++];
                if (stored.type != Stored::Type::Null) {
                    field.set(record, fromSql(field, stored));
                    m_digest += checksumOf(record.id, field, field.get(record));
                } else if (!field.mayBeBlank) {
                    throw Error(Tr::tr("It cannot be blank."));
                }
            } catch (const Error& error) {
                throw error.at(
                    Tr::tr("id %1, column %2").arg(static_cast<qint64>(record.id)).arg(columnOf(field)));
            }
        }
    }

    void readList(const Schema& schema, const Field& field, Owners& owners)
    {
        const QString table = listTableOf(schema, field);
        const QString owner = ownerColumnOf(schema);
        qint64 read = 0;
        std::vector<const Record*> filled;
        select(table, owner + ", value", "NOT INDEXED ORDER BY " + owner + ", position",
               [&](const Snapshot::Row& row) {
                   ++read;
                   const Id id = idFromSql(row[0]);
                   // Enablers are read in two batches, so an owner that is not in this one may be in the
                   // other.
                   const qsizetype place = owners.placeOf(id);
                   Record* record = place < 0 ? nullptr : owners.records[place];
                   m_itemOwners[table][id] |= record != nullptr;
                   if (!record) {
                       return;
                   }
                   const Value list = field.get(*record);
                   if (isBlank(list)) {
                       filled.push_back(record);
                   }
                   const Value item = fromSql(field, row[1]);
                   if (field.kind == FieldKind::RefList) {
                       field.set(*record, idsIn(list) << std::get<Id>(item));
                   } else {
                       field.set(*record,
                                 QStringList(isBlank(list) ? QStringList() : std::get<QStringList>(list))
                                     << std::get<QString>(item));
                   }
               });
        for (const Record* record : filled) {
            m_digest += checksumOf(record->id, field, field.get(*record));
        }
        // Grouping makes SQLite count by the index. A lost receptor would credit its layer for them all.
        qint64 indexed = 0;
        select(table, "count(*)", "GROUP BY value",
               [&indexed](const Snapshot::Row& row) { indexed += row[0].integer; });
        fromTable(table, [&] { expectAllRows(read, indexed); });
    }

    static void expectAllRows(qint64 read, qint64 indexed)
    {
        if (read != indexed) {
            throw Error(
                Tr::tr("The file is damaged: %1 of its %2 rows could be read.").arg(read).arg(indexed));
        }
    }

    void refuseOrphanedItems() const
    {
        for (auto table = m_itemOwners.begin(); table != m_itemOwners.end(); ++table) {
            if (table->values().contains(false)) {
                throw orphan().at(Tr::tr("table %1").arg(table.key()));
            }
        }
    }

    /// SQLite counts by an index where it can, so this finds a table that damage has shortened. A lost cause
    /// could make its scenario met.
    void refuseMissingRows()
    {
        for (const auto& [schema, read] : m_rowsRead) {
            expectCount(schema->name, read);
        }
    }

    void expectCount(const QString& table, qint64 read)
    {
        select(table, "count(*)", {},
               [read](const Snapshot::Row& row) { expectAllRows(read, row[0].integer); });
    }

    void readChildren(const Schema& schema, const ChildList& list, Owners& owners)
    {
        const int ownerIndex =
            firstField + static_cast<int>(std::ranges::count(list.schema->fields, false, &Field::isList));
        std::vector<QVarLengthArray<Order, 4>> positions;
        scanRecords(*list.schema, ownerColumnOf(schema), [&](const Snapshot::Row& row) {
            const qsizetype place = owners.placeOf(idFromSql(row[ownerIndex]));
            if (place < 0) {
                throw orphan();
            }
            positions.resize(owners.records.size());
            auto& siblings = positions[place];
            const Order position = orderOf(row);
            const auto index = std::ranges::upper_bound(siblings, position) - siblings.begin();
            siblings.insert(index, position);
            fill(*list.schema, list.insert(*owners.records[place], static_cast<int>(index)), row);
        });
    }

    /// Reads the lists and the nested records of these records.
    void readContents(const Schema& schema, Owners& owners)
    {
        for (const Field& field : schema.fields) {
            if (field.isList()) {
                readList(schema, field, owners);
            }
        }
        for (const ChildList& list : schema.children) {
            readChildren(schema, list, owners);
            // Only now, since adding to a list moves what is in it.
            Owners children;
            for (Record* holder : owners.records) {
                for (int i = 0, count = list.size(*holder); i < count; ++i) {
                    children.records.push_back(&list.edit(*holder, i));
                    m_digest += checksumOfPlace(children.records.back()->id, holder->id, i);
                }
            }
            readContents(*list.schema, children);
        }
    }

    Snapshot m_snapshot;
    QSet<QString> m_tables;
    std::vector<Id> m_ids;
    quint64 m_digest = 0; ///< summed as the rows come, on the core that would otherwise wait for SQLite
    std::map<const Schema*, qint64> m_rowsRead;
    QHash<QString, QHash<Id, bool>> m_itemOwners;
};

StudyFile readCurrent(const QString& path, Reading reading)
{
    DatabaseReader reader(path);
    StudyFile file{reader.readStudy(), {}, reader.readRevisions(reading)};
    if (reading == Reading::Everything) {
        file.history = reader.readHistory();
    }
    file.changedOutside = !reader.matchesDigests(file, reading);
    return file;
}

/// For a file that must be written before it can be read: an older format, or one left by a crash with
/// half a transaction in it.
StudyFile readCopy(const QString& path, Reading reading)
{
    const QTemporaryDir folder;
    const QString copy = folder.filePath("study.lopa");
    if (!folder.isValid() || !copyWithJournal(path, copy)) {
        throw Error(Tr::tr("A temporary copy of it cannot be made."));
    }
    Connection connection(copy, Connection::Access::Write);
    migrate(connection, formatVersion(connection));
    return readCurrent(copy, reading);
}

} // namespace

StudyFile readDatabase(const QString& path, Reading reading)
{
    try {
        Connection connection(path, Connection::Access::Read);
        // SQLite takes the missing end of a last page as zeros, which can turn one number into another.
        const int version = formatVersion(connection);
        if (QFileInfo(path).size() % std::max(1, connection.single("PRAGMA page_size").toInt()) != 0) {
            throw Error(Tr::tr("The file is damaged or cut short."));
        }
        if (version == migrations().size()) {
            return readCurrent(path, reading);
        }
    } catch (const Error&) {
        if (!QFile::exists(journalOf(path))) {
            throw;
        }
    }
    return readCopy(path, reading);
}

} // namespace lopa
