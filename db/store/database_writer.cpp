#include "db/store/database_writer.h"

#include "core/schema/walk.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/store/columns.h"
#include "db/store/journal.h"
#include "db/store/migrations.h"
#include "db/store/seal.h"

#include <QFile>

namespace lopa {

void RowWriter::insert(Table table, const Record& record, double position)
{
    insert(schemaOf(table), record, position, nullptr, Id::None);
}

void RowWriter::insert(const Schema& schema, const Record& record, double position, const Schema* owner,
                       Id ownerId)
{
    QVariantList values{toSql(record.id), position};
    if (owner) {
        values << toSql(ownerId);
    }
    for (const Field& field : schema.fields) {
        if (!field.isList()) {
            values << toSql(field, field.get(record));
        }
    }
    QString& sql = m_inserts[{&schema, owner}];
    if (sql.isEmpty()) {
        sql = QString("INSERT INTO [%1] (id, position%2%3) VALUES (?%4)")
                  .arg(schema.name, owner ? ", " + ownerColumnOf(*owner) : QString(), columnList(schema),
                       QString(", ?").repeated(values.size() - 1));
    }
    m_connection.run(sql, values);
    for (const Field& field : schema.fields) {
        if (field.isList()) {
            insertItems(schema, field, record);
        }
    }
    for (const ChildList& list : schema.children) {
        for (int i = 0; i < list.size(record); ++i) {
            insert(*list.schema, list.at(record, i), i, &schema, record.id);
        }
    }
}

void RowWriter::insertItems(const Schema& schema, const Field& field, const Record& record)
{
    const Value list = field.get(record);
    QVariantList items;
    for (const Id id : idsIn(list)) {
        items << toSql(id);
    }
    if (const auto* texts = std::get_if<QStringList>(&list)) {
        items = QVariantList(texts->begin(), texts->end());
    }
    for (int i = 0; i < items.size(); ++i) {
        m_connection.run(QString("INSERT INTO [%1] (%2, position, value) VALUES (?, ?, ?)")
                             .arg(listTableOf(schema, field), ownerColumnOf(schema)),
                         {toSql(record.id), i, items[i]});
    }
}

bool sameShape(const Schema& schema, const Record& before, const Record& after)
{
    const auto sameItems = [&](const Field& field) {
        return !field.isList() || field.get(before) == field.get(after);
    };
    const auto sameChildren = [&](const ChildList& list) {
        return list.size(before) == list.size(after) &&
               std::ranges::all_of(std::views::iota(0, list.size(before)), [&](int i) {
                   return sameShape(*list.schema, list.at(before, i), list.at(after, i));
               });
    };
    return before.id == after.id && std::ranges::all_of(schema.fields, sameItems) &&
           std::ranges::all_of(schema.children, sameChildren);
}

void RowWriter::update(const Schema& schema, const Record& before, const Record& after)
{
    for (const Field& field : schema.fields) {
        if (const Value value = field.get(after); value != field.get(before)) {
            m_connection.run(
                QString("UPDATE [%1] SET [%2] = ? WHERE id = ?").arg(schema.name, columnOf(field)),
                {toSql(field, value), toSql(after.id)});
        }
    }
    for (const ChildList& list : schema.children) {
        for (int i = 0; i < list.size(after); ++i) {
            update(*list.schema, list.at(before, i), list.at(after, i));
        }
    }
}

void RowWriter::remove(Table table, Id id)
{
    m_connection.run(QString("DELETE FROM [%1] WHERE id = ?").arg(schemaOf(table).name), {toSql(id)});
}

void RowWriter::append(const HistoryEntry& entry)
{
    m_connection.run("INSERT INTO history (time, author, action) VALUES (?, ?, ?)",
                     {siteTimeText(entry.time), entry.author, entry.action});
    int position = 0;
    for (const Difference& each : entry.differences) {
        m_connection.run(
            "INSERT INTO history_change (history_id, position, scenario_id, record, field, old_value, "
            "new_value, record_id, field_key) VALUES ((SELECT max(id) FROM history), ?, ?, ?, ?, ?, ?, ?, ?)",
            {position++, toSql(each.scenario), each.record, each.field, each.before, each.after,
             toSql(each.id), each.key});
    }
}

void RowWriter::append(const Revision& revision)
{
    m_connection.run("INSERT INTO revision (name, reason, approvers, author, time, snapshot, left_open) "
                     "VALUES (?, ?, ?, ?, ?, ?, ?)",
                     {revision.name, revision.reason, revision.approvers, revision.author,
                      siteTimeText(revision.time), QString::fromUtf8(revision.snapshot), revision.leftOpen});
}

void RowWriter::setNextId(Id id)
{
    m_connection.run("UPDATE counter SET next_id = ?", {toSql(id)});
}

void writeDatabase(const QString& path, const StudyFile& file)
{
    Replacement made(path);
    {
        Connection connection(made.draft(), Connection::Access::Write);
        migrate(connection, 0);
        connection.transaction([&] {
            RowWriter writer(connection);
            for (const Schema* schema : tableSchemas()) {
                const RecordList& records = file.study.list(*schema->table);
                for (int i = 0; i < records.size(); ++i) {
                    writer.insert(*schema->table, *records.at(i), i);
                }
            }
            for (const HistoryEntry& entry : file.history) {
                writer.append(entry);
            }
            for (const Revision& revision : file.revisions) {
                writer.append(revision);
            }
            writer.setNextId(file.study.nextId());
            Seal seal = Seal::newFor(file);
            // A copy of a file that was changed outside the program is no sounder than that file.
            seal.study += file.changedOutside ? 1 : 0;
            seal.storeIn(connection);
        });
    }
    // The old file's journal would be played back into the new one, but the old file needs it if it stays.
    playBackJournal(made.target());
    QStringList aside;
    for (const char* suffix : {"-journal", "-wal", "-shm"}) {
        if (QFile::exists(made.target() + suffix) &&
            QFile::rename(made.target() + suffix, made.draft() + suffix)) {
            aside << suffix;
        }
    }
    try {
        if (QFile::exists(journalOf(made.target()))) {
            throw Error(Tr::tr("It cannot be written: its old journal cannot be removed."));
        }
        made.putInPlace();
    } catch (const Error&) {
        for (const QString& suffix : std::as_const(aside)) {
            QFile::rename(made.draft() + suffix, made.target() + suffix);
        }
        throw;
    }
    for (const QString& suffix : std::as_const(aside)) {
        QFile::remove(made.draft() + suffix);
    }
}

} // namespace lopa
