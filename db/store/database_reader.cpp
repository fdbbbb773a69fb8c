#include "db/store/database_reader.h"

#include "core/change/trust.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/store/checksum.h"
#include "db/store/columns.h"
#include "db/store/journal.h"
#include "db/store/migrations.h"
#include "db/store/record_reader.h"
#include "db/store/stored_tables.h"

#include <QFileInfo>

namespace lopa {
namespace {

History readHistory(StoredTables& tables)
{
    History history;
    QHash<qint64, qsizetype> places;
    tables.select("history", "id, time, author, action", "ORDER BY id", [&](const Snapshot::Row& row) {
        places.insert(row[0].integer, history.size());
        history.append({parseSiteTime(textFromSql(row[1])), textFromSql(row[2]), textFromSql(row[3]), {}});
    });
    tables.select("history_change",
                  "history_id, scenario_id, record, field, old_value, new_value, record_id, field_key",
                  "ORDER BY history_id, position", [&](const Snapshot::Row& row) {
                      const qsizetype place = places.value(row[0].integer, -1);
                      if (place < 0) {
                          throw orphanedRow();
                      }
                      history[place].differences.push_back(
                          {row[1].type == Stored::Type::Null ? Id::None : idFromSql(row[1]),
                           textFromSql(row[2]), textFromSql(row[3]), textFromSql(row[4]), textFromSql(row[5]),
                           row[6].type == Stored::Type::Null ? Id::None : idFromSql(row[6]),
                           textFromSql(row[7])});
                  });
    return history;
}

QList<Revision> readRevisions(StoredTables& tables, Reading reading)
{
    QList<Revision> revisions;
    tables.select("revision",
                  QString("name, reason, approvers, author, time, ") +
                      (reading == Reading::Everything ? "snapshot" : "NULL") + ", left_open",
                  "ORDER BY id", [&](const Snapshot::Row& row) {
                      const auto text = [&row](int column) { return textFromSql(row[column]); };
                      revisions.append({text(0), text(1), text(2), text(3), parseSiteTime(text(4)),
                                        text(5).toUtf8(), text(6)});
                  });
    tables.expectCount("revision", revisions.size());
    return revisions;
}

bool matchesDigests(StoredTables& tables, quint64 digest, const StudyFile& file, Reading reading)
{
    bool matches = false;
    tables.select("counter", "study_digest, past_digest, file_id", {}, [&](const Snapshot::Row& row) {
        const bool sealed =
            std::ranges::any_of(row, [](const Stored& each) { return each.type != Stored::Type::Null; });
        matches =
            !sealed || (static_cast<quint64>(row[0].integer) == digest &&
                        (reading == Reading::StudyOnly ||
                         static_cast<quint64>(row[1].integer) == checksumOf(file.history, file.revisions)));
    });
    return matches;
}

bool tellsOfLackedWork(StoredTables& tables)
{
    bool tells = false;
    tables.select("history", "1", QString("WHERE action = '%1' LIMIT 1").arg(lackNoted),
                  [&tells](const Snapshot::Row& /*row*/) { tells = true; });
    return tells;
}

StudyFile readCurrent(const QString& path, Reading reading)
{
    StoredTables tables(path);
    StudyRead read = readRecords(tables);
    StudyFile file{std::move(read.study), {}, readRevisions(tables, reading)};
    if (reading == Reading::Everything || tellsOfLackedWork(tables)) {
        file.history = readHistory(tables);
    }
    file.changedOutside = !matchesDigests(tables, read.digest, file, reading);
    return file;
}

/// For a file that must be written before it can be read: an older format, or one left by a crash with
/// half a transaction in it.
StudyFile readCopy(const QString& path, Reading reading)
{
    const TemporaryCopy copy(path);
    Connection connection(copy.path(), Connection::Access::Write);
    migrate(connection, formatVersion(connection));
    return readCurrent(copy.path(), reading);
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
