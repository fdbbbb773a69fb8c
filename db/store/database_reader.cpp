#include "db/store/database_reader.h"

#include "core/schema/validation.h"
#include "core/schema/walk.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/work/parallel.h"
#include "db/store/checksum.h"
#include "db/store/columns.h"
#include "db/store/journal.h"
#include "db/store/migrations.h"
#include "db/store/record_filler.h"

#include <QFileInfo>
#include <QSet>
#include <QTemporaryDir>

#include <deque>
#include <map>

namespace lopa {
namespace {

/// The records that a table's rows may belong to.
class Owners {
public:
    using Entry = std::pair<Id, Record*>;

    explicit Owners(std::vector<Entry> entries) : m_entries(std::move(entries))
    {
        if (!std::ranges::is_sorted(m_entries, {}, &Entry::first)) {
            std::ranges::stable_sort(m_entries, {}, &Entry::first);
        }
    }

    qsizetype size() const { return std::ssize(m_entries); }
    Id idAt(qsizetype place) const { return m_entries[place].first; }
    Record& at(qsizetype place) const { return *m_entries[place].second; }

    /// -1 if it is not among them. Rows mostly come in the order of their owners, so `last` is tried first.
    qsizetype placeOf(Id id, qsizetype last = 0) const
    {
        for (qsizetype next = last; next < std::min(last + 2, size()); ++next) {
            if (idAt(next) == id) {
                return next;
            }
        }
        const auto found = std::ranges::lower_bound(m_entries, id, {}, &Entry::first);
        return found != m_entries.end() && found->first == id ? found - m_entries.begin() : -1;
    }

private:
    std::vector<Entry> m_entries;
};

/// By position, and then by id.
using Order = std::pair<double, Id>;

Order orderOf(const Snapshot::Row& row)
{
    return {numberFromSql(row[1]), idFromSql(row[0])};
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
        select("counter", "next_id", {},
               [&study](const Snapshot::Row& row) { study.reserveIdsBelow(idFromSql(row[0])); });
        refuseMissingRows();
        refuseOrphanedItems();
        validateStudy(study);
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

    /// Reads a table's parts on all cores, each with its own copy of `visit`. With an `owner` column, only
    /// the rows that have one.
    void scanRecords(const Schema& schema, const QString& owner, const std::vector<Snapshot::Part>& parts,
                     const std::function<void(qsizetype part, RecordFiller&, const Snapshot::Row&)>& visit)
    {
        const QString columns = "id, position" + columnList(schema) + (owner.isEmpty() ? "" : ", " + owner);
        const QString condition = owner.isEmpty() ? QString("1") : owner + " IS NOT NULL";
        std::vector<RowsRead> read(parts.size());
        fromTable(schema.name, [&] {
            const auto scanPart = [&](qsizetype part) {
                RecordFiller filler(schema);
                const auto ownVisit = visit;
                m_snapshot.scan(columns, schema.name, condition, parts[part],
                                [&](const Snapshot::Row& row) { ownVisit(part, filler, row); });
                read[part] = filler.finish();
            };
            inParallel(std::ssize(parts), scanPart, 1);
        });
        const qsizetype before = std::ssize(m_ids);
        for (const RowsRead& each : read) {
            m_digest += each.digest;
            m_ids.insert(m_ids.end(), each.ids.begin(), each.ids.end());
        }
        m_rowsRead[&schema] += std::ssize(m_ids) - before;
        std::ranges::inplace_merge(m_ids, m_ids.begin() + before);
    }

    std::vector<Snapshot::Part> partsOf(const Schema& schema)
    {
        std::vector<Snapshot::Part> parts;
        fromTable(schema.name, [&] { parts = m_snapshot.partsOf(schema.name); });
        return parts;
    }

    RecordList readTable(const Schema& schema)
    {
        using Placed = std::pair<Order, std::shared_ptr<Record>>;
        const auto parts = partsOf(schema);
        std::vector<std::deque<Placed>> found(parts.size());
        scanRecords(schema, {}, parts, [&](qsizetype part, RecordFiller& filler, const Snapshot::Row& row) {
            filler.fill(*found[part].emplace_back(orderOf(row), schema.make()).second, row);
        });
        std::vector<Placed> placed;
        std::vector<Owners::Entry> owners;
        for (Placed& each : found | std::views::join) {
            owners.emplace_back(each.first.second, each.second.get());
            m_digest += checksumOfPlace(each.first.second);
            placed.push_back(std::move(each));
        }
        if (schema.single() && placed.size() != 1) {
            throw Error(Tr::tr("table %1: It must have exactly one row.").arg(schema.name));
        }
        readContents(schema, Owners(std::move(owners)));
        if (!std::ranges::is_sorted(placed, {}, &Placed::first)) {
            std::ranges::stable_sort(placed, {}, &Placed::first);
        }
        RecordList records;
        records.reserve(std::ssize(placed));
        for (Placed& each : placed) {
            records.append(std::move(each.second));
        }
        return records;
    }

    void readList(const Schema& schema, const Field& field, const Owners& owners)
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
                   Record* record = place < 0 ? nullptr : &owners.at(place);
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

    Owners readChildren(const Schema& schema, const ChildList& list, const Owners& owners)
    {
        const auto parts = partsOf(*list.schema);
        std::vector<QVarLengthArray<Order, 4>> positions(owners.size());
        // Two parts may hold rows of one owner. Neighbouring owners share a lock.
        constexpr qsizetype ownersPerLock = 64;
        std::vector<std::mutex> locks(owners.size() / ownersPerLock + 1);
        scanRecords(*list.schema, ownerColumnOf(schema), parts,
                    [&, last = qsizetype{0}](qsizetype /*part*/, RecordFiller& filler,
                                             const Snapshot::Row& row) mutable {
                        const qsizetype place = owners.placeOf(idFromSql(row.back()), last);
                        if (place < 0) {
                            throw orphan();
                        }
                        last = place;
                        const std::scoped_lock lock(locks[place / ownersPerLock]);
                        auto& siblings = positions[place];
                        const Order position = orderOf(row);
                        const auto index = std::ranges::upper_bound(siblings, position) - siblings.begin();
                        siblings.insert(index, position);
                        filler.fill(list.insert(owners.at(place), static_cast<int>(index)), row);
                    });
        // Only now, since adding to a list moves what is in it.
        std::vector<Owners::Entry> children;
        for (qsizetype place = 0; place < owners.size(); ++place) {
            for (int i = 0; i < positions[place].size(); ++i) {
                const Id id = positions[place][i].second;
                children.emplace_back(id, &list.edit(owners.at(place), i));
                m_digest += checksumOfPlace(id, owners.idAt(place), i);
            }
        }
        return Owners(std::move(children));
    }

    /// Reads the lists and the nested records of these records.
    void readContents(const Schema& schema, const Owners& owners)
    {
        for (const Field& field : schema.fields) {
            if (field.isList()) {
                readList(schema, field, owners);
            }
        }
        for (const ChildList& list : schema.children) {
            readContents(*list.schema, readChildren(schema, list, owners));
        }
    }

    Snapshot m_snapshot;
    QSet<QString> m_tables;
    std::vector<Id> m_ids; ///< sorted
    quint64 m_digest = 0;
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
