#include "db/store/migrations.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/io/platform.h"

#include <QDir>
#include <QRegularExpression>

namespace lopa {

const Migrations& migrations()
{
    static const Migrations scripts = [] {
        Migrations found;
        for (const QFileInfo& file : QDir(":/migrations").entryInfoList(QDir::Files, QDir::Name)) {
            found << QString::fromUtf8(readBytes(file.filePath()));
        }
        return found;
    }();
    return scripts;
}

int formatVersion(Connection& connection, const Migrations& known)
{
    const int version = connection.single("PRAGMA user_version").toInt();
    if (connection.single("PRAGMA application_id").toInt() != applicationId || version < 1) {
        throw Error(Tr::tr("This is not a LOPA Workbench study."));
    }
    if (version > known.size()) {
        throw Error(Tr::tr("The file has format version %1, and this program reads up to version %2. It "
                           "needs a newer release.")
                        .arg(version)
                        .arg(known.size()));
    }
    return version;
}

void migrate(Connection& connection, int fromVersion, const Migrations& known)
{
    static const QRegularExpression statementEnd(R"(;\r?\n)");
    connection.transaction([&] {
        // A script that makes a table anew would hide the damage that the reader finds by its indexes.
        if (const QString damage =
                fromVersion > 0 ? connection.single("PRAGMA integrity_check(1)").toString() : "ok";
            damage != "ok") {
            throw Error(Tr::tr("The file is damaged: %1").arg(damage.simplified()));
        }
        dropTriggers(connection);
        for (const QString& script : known.mid(fromVersion)) {
            for (const QString& statement : script.split(statementEnd)) {
                if (!statement.trimmed().isEmpty()) {
                    connection.run(statement);
                }
            }
        }
        connection.run(QString("PRAGMA application_id = %1").arg(applicationId));
        connection.run(QString("PRAGMA user_version = %1").arg(known.size()));
    });
}

void upgradeFile(const QString& path, const Migrations& known)
{
    Connection connection(path, Connection::Access::Write);
    const int version = formatVersion(connection, known);
    if (version == known.size()) {
        return;
    }
    QString backup = path + QString(".v%1.bak").arg(version);
    for (int copy = 2; QFile::exists(backup); ++copy) {
        backup = path + QString(".v%1-%2.bak").arg(version).arg(copy);
    }
    if (!QFile::copy(path, backup)) {
        throw Error(Tr::tr("It needs upgrading, and the backup %1 cannot be written first.").arg(backup));
    }
    syncFolder(QFileInfo(backup).dir().filesystemAbsolutePath());
    migrate(connection, version, known);
}

void dropTriggers(Connection& connection)
{
    QStringList names;
    connection.forEachRow("SELECT name FROM sqlite_master WHERE lower(type) = 'trigger'",
                          [&names](const QSqlQuery& row) { names << row.value(0).toString(); });
    for (QString& name : names) {
        connection.run("DROP TRIGGER \"" + name.replace(u'"', "\"\"") + u'"');
    }
}

} // namespace lopa
