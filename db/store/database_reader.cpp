#include "db/store/database_reader.h"

#include "core/schema/validation.h"
#include "core/schema/walk.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/store/columns.h"
#include "db/store/migrations.h"

#include <QFileInfo>
#include <QSet>
#include <QTemporaryDir>

namespace lopa {
namespace {

using RecordsById = QHash<Id, Record*>;

class Reader {
public:
    explicit Reader(const QString& path) : m_snapshot(path)
    {
        m_snapshot.forEachRow(
            "SELECT name FROM sqlite_master WHERE type = 'table' AND sql LIKE 'CREATE TABLE %'",
            [this](const Snapshot::Row& row) { m_tables.insert(textFromSql(row[0])); });
    }

    Study readStudy()
    {
        Study study;
        for (const Schema* schema : tableSchemas()) {
            RecordList records;
            RecordsById byId;
            select(schema->name, "id" + columnList(*schema), "ORDER BY position, id",
                   [&](const Snapshot::Row& row) {
                       const auto record = schema->make();
                       fill(*schema, *record, row);
                       byId.insert(record->id, record.get());
                       records.append(record);
                   });
            if (schema->single() && records.size() != 1) {
                throw Error(Tr::tr("table %1: It must have exactly one row.").arg(schema->name));
            }
            readContents(*schema, byId);
            study.list(*schema->table) = records;
        }
        // They come in long rising runs, which a merge sort likes and a quicksort does not.
        std::ranges::stable_sort(m_ids);
        if (const auto twice = std::ranges::adjacent_find(m_ids); twice != m_ids.end()) {
            throw Error(Tr::tr("Two records have the id %1.").arg(static_cast<qint64>(*twice)));
        }
        study.reserveIdsBelow(Id{static_cast<qint64>(m_ids.back()) + 1});
        select("counter", "next_id", {},
               [&study](const Snapshot::Row& row) { study.reserveIdsBelow(idFromSql(row[0])); });
        refuseOrphanedItems();
        validateStudy(study);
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
        select("history_change", "history_id, scenario_id, record, field, old_value, new_value",
               "ORDER BY history_id, position", [&](const Snapshot::Row& row) {
                   const qsizetype place = places.value(row[0].integer, -1);
                   if (place < 0) {
                       throw orphan();
                   }
                   history[place].differences.push_back(
                       {row[1].type == Stored::Type::Null ? Id::None : idFromSql(row[1]), textFromSql(row[2]),
                        textFromSql(row[3]), textFromSql(row[4]), textFromSql(row[5])});
               });
        return history;
    }

    QList<Revision> readRevisions(Reading reading)
    {
        QList<Revision> revisions;
        select("revision",
               QString("name, reason, approvers, author, time, ") +
                   (reading == Reading::Everything ? "snapshot" : "NULL"),
               "ORDER BY id", [&](const Snapshot::Row& row) {
                   const auto text = [&row](int column) { return textFromSql(row[column]); };
                   revisions.append(
                       {text(0), text(1), text(2), text(3), parseSiteTime(text(4)), text(5).toUtf8()});
               });
        return revisions;
    }

private:
    static Error orphan() { return Error(Tr::tr("A row belongs to a record that is not in the study.")); }

    /// Only real tables are read, so a view in the place of one never runs.
    void select(const QString& table, const QString& columns, const QString& rest,
                const std::function<void(const Snapshot::Row&)>& visit)
    {
        try {
            if (!m_tables.contains(table)) {
                throw Error(Tr::tr("The table is missing."));
            }
            m_snapshot.forEachRow(QString("SELECT %1 FROM [%2] %3").arg(columns, table, rest), visit);
        } catch (const Error& error) {
            throw error.at(Tr::tr("table %1").arg(table));
        }
    }

    void fill(const Schema& schema, Record& record, const Snapshot::Row& row)
    {
        record.id = idFromSql(row[0]);
        m_ids.push_back(record.id);
        int column = 0;
        for (const Field& field : schema.fields) {
            if (field.isList()) {
                continue;
            }
            try {
                const Stored stored = row[++column];
                if (stored.type != Stored::Type::Null) {
                    field.set(record, fromSql(field, stored));
                } else if (!field.mayBeBlank) {
                    throw Error(Tr::tr("It cannot be blank."));
                }
            } catch (const Error& error) {
                throw error.at(
                    Tr::tr("id %1, column %2").arg(static_cast<qint64>(record.id)).arg(columnOf(field)));
            }
        }
    }

    void readList(const Schema& schema, const Field& field, const RecordsById& owners)
    {
        const QString table = listTableOf(schema, field);
        const QString owner = ownerColumnOf(schema);
        select(table, owner + ", value", "ORDER BY " + owner + ", position", [&](const Snapshot::Row& row) {
            const Id id = idFromSql(row[0]);
            // Enablers are read in two batches, so an owner that is not in this one may be in the other.
            Record* record = owners.value(id);
            m_itemOwners[table][id] |= record != nullptr;
            if (!record) {
                return;
            }
            const Value list = field.get(*record);
            const Value item = fromSql(field, row[1]);
            if (field.kind == FieldKind::RefList) {
                field.set(*record, idsIn(list) << std::get<Id>(item));
            } else {
                field.set(*record, QStringList(isBlank(list) ? QStringList() : std::get<QStringList>(list))
                                       << std::get<QString>(item));
            }
        });
    }

    void refuseOrphanedItems() const
    {
        for (auto table = m_itemOwners.begin(); table != m_itemOwners.end(); ++table) {
            if (table->values().contains(false)) {
                throw orphan().at(Tr::tr("table %1").arg(table.key()));
            }
        }
    }

    /// Reads the lists and the nested records of these records.
    void readContents(const Schema& schema, const RecordsById& owners)
    {
        for (const Field& field : schema.fields) {
            if (field.isList()) {
                readList(schema, field, owners);
            }
        }
        const QString owner = ownerColumnOf(schema);
        for (const ChildList& list : schema.children) {
            const int ownerIndex =
                1 + static_cast<int>(std::ranges::count(list.schema->fields, false, &Field::isList));
            const qsizetype before = std::ssize(m_ids);
            select(list.schema->name, "id" + columnList(*list.schema) + ", " + owner,
                   QString("WHERE %1 IS NOT NULL ORDER BY %1, position").arg(owner),
                   [&](const Snapshot::Row& row) {
                       Record* holder = owners.value(idFromSql(row[ownerIndex]));
                       if (!holder) {
                           throw orphan();
                       }
                       fill(*list.schema, list.insert(*holder, list.size(*holder)), row);
                   });
            // Only now, since adding to a list moves what is in it.
            RecordsById children;
            const bool holdsMore =
                !list.schema->children.empty() || std::ranges::any_of(list.schema->fields, &Field::isList);
            children.reserve(holdsMore ? std::ssize(m_ids) - before : 0);
            for (Record* holder : owners) {
                for (int i = 0; holdsMore && i < list.size(*holder); ++i) {
                    children.insert(list.at(*holder, i).id, &list.edit(*holder, i));
                }
            }
            readContents(*list.schema, children);
        }
    }

    Snapshot m_snapshot;
    QSet<QString> m_tables;
    std::vector<Id> m_ids;
    QHash<QString, QHash<Id, bool>> m_itemOwners;
};

StudyFile readCurrent(const QString& path, Reading reading)
{
    Reader reader(path);
    StudyFile file{reader.readStudy(), {}, reader.readRevisions(reading)};
    if (reading == Reading::Everything) {
        file.history = reader.readHistory();
    }
    return file;
}

/// For a file that must be written before it can be read: an older format, or one left by a crash with
/// half a transaction in it.
StudyFile readCopy(const QString& path, Reading reading)
{
    const QTemporaryDir folder;
    const QString copy = folder.filePath("study.lopa");
    for (const QString suffix : {"", "-journal"}) {
        if (QFile::exists(path + suffix) &&
            !(folder.isValid() && QFile::copy(path + suffix, copy + suffix) &&
              QFile::setPermissions(copy + suffix, QFile::ReadOwner | QFile::WriteOwner))) {
            throw Error(Tr::tr("A temporary copy of it cannot be made."));
        }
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
        if (!QFile::exists(path + "-journal")) {
            throw;
        }
    }
    return readCopy(path, reading);
}

} // namespace lopa
