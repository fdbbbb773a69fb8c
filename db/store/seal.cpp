#include "db/store/seal.h"

#include "db/store/checksum.h"
#include "db/store/migrations.h"

#include <QFile>
#include <QUuid>

namespace lopa {

Seal Seal::of(Connection& connection, const QString& path)
{
    Seal seal = formatVersion(connection) > 1 ? storedIn(connection) : Seal();
    if (QFile file(path); seal.fileId.isEmpty() && file.open(QIODevice::ReadOnly)) {
        seal.fileId = "bytes-" + QString::number(checksumOf(file.readAll()), 16);
    }
    return seal;
}

Seal Seal::storedIn(Connection& connection)
{
    Seal seal;
    // A view in the table's place must not run.
    if (connection
            .single("SELECT count(*) FROM sqlite_master WHERE name = 'counter' AND sql LIKE 'CREATE TABLE %'")
            .toInt() == 1) {
        connection.forEachRow("SELECT file_id, study_digest, past_digest FROM counter",
                              [&seal](const QSqlQuery& row) {
                                  seal = {row.value(0).toString(), !row.isNull(1),
                                          static_cast<quint64>(row.value(1).toLongLong()),
                                          static_cast<quint64>(row.value(2).toLongLong())};
                              });
    }
    return seal;
}

void Seal::storeIn(Connection& connection) const
{
    connection.run("UPDATE counter SET file_id = ?, study_digest = ?, past_digest = ?",
                   {fileId, static_cast<qint64>(study), static_cast<qint64>(past)});
}

Seal Seal::newFor(const StudyFile& file)
{
    return {QUuid::createUuid().toString(QUuid::WithoutBraces), true, checksumOf(file.study),
            checksumOf(file.history, file.revisions)};
}

} // namespace lopa
