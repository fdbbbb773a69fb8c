#include "db/store/connection.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/utf8.h"

#include <QFileInfo>
#include <QSqlError>

#include <atomic>
#include <sqlite3.h>

namespace lopa {
namespace {

Error failure(const QSqlError& error)
{
    return databaseFailure(error.nativeErrorCode().toInt(),
                           error.databaseText().isEmpty() ? error.driverText() : error.databaseText());
}

/// Qt hands SQLite UTF-16, whose first character it takes for a byte-order mark if it looks like one.
QVariant guarded(const QVariant& value)
{
    if (value.typeId() != QMetaType::QString || value.toString().isEmpty()) {
        return value;
    }
    const QString text = wellFormed(value.toString());
    return text.startsWith(QChar::ByteOrderMark) || text.startsWith(QChar::ByteOrderSwapped)
               ? QChar(QChar::ByteOrderMark) + text
               : text;
}

} // namespace

Error databaseFailure(int code, const QString& cause)
{
    // Qt gives the extended code, whose low byte is the plain one.
    constexpr unsigned plain = 0xFF;
    switch (static_cast<unsigned>(code) & plain) {
    case SQLITE_CORRUPT:
        return Error(Tr::tr("The file is damaged or cut short (%1).").arg(cause));
    case SQLITE_NOTADB:
        return Error(Tr::tr("This is not a LOPA Workbench study (%1).").arg(cause));
    case SQLITE_BUSY:
        return Error(Tr::tr("Another program is keeping the file busy."));
    case SQLITE_FULL:
        return Error(Tr::tr("The disk is full."));
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
        return Error(Tr::tr("The file or its folder cannot be written (%1).").arg(cause));
    default:
        return Error(Tr::tr("The database reports: %1.").arg(cause));
    }
}

Connection::Connection(const QString& path, Access access, int patience) : m_access(access)
{
    static std::atomic<int> opened;
    m_name = QString("lopa-%1").arg(++opened);
    m_database = QSqlDatabase::addDatabase("QSQLITE", m_name);
    m_database.setDatabaseName(QFileInfo(path).absoluteFilePath());
    m_database.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1").arg(patience) +
                                 (access == Access::Read ? ";QSQLITE_OPEN_READONLY" : ""));
    if (!m_database.open()) {
        const QSqlError error = m_database.lastError();
        m_database = {};
        QSqlDatabase::removeDatabase(m_name);
        throw failure(error);
    }
    // None of these reads the file, so none can fail on a damaged one.
    for (const char* pragma :
         {"PRAGMA foreign_keys = ON", "PRAGMA trusted_schema = OFF", "PRAGMA cell_size_check = ON"}) {
        QSqlQuery(m_database).exec(pragma);
    }
}

Connection::~Connection()
{
    m_prepared.clear();
    m_database = {};
    QSqlDatabase::removeDatabase(m_name);
}

void Connection::run(const QString& sql, const QVariantList& values)
{
    auto found = m_prepared.find(sql);
    if (found == m_prepared.end()) {
        QSqlQuery query(m_database);
        if (!query.prepare(sql)) {
            throw failure(query.lastError());
        }
        found = m_prepared.emplace(sql, std::move(query)).first;
    }
    QSqlQuery& query = found->second;
    for (int i = 0; i < values.size(); ++i) {
        query.bindValue(i, guarded(values[i]));
    }
    const QSqlError error = query.exec() ? QSqlError() : query.lastError();
    query.finish();
    if (error.isValid()) {
        throw failure(error);
    }
}

void Connection::forEachRow(const QString& sql, const std::function<void(const QSqlQuery&)>& visit,
                            const QVariantList& values)
{
    QSqlQuery query(m_database);
    query.setForwardOnly(true);
    const bool prepared = query.prepare(sql);
    for (const QVariant& value : values) {
        query.addBindValue(value);
    }
    if (prepared && query.exec()) {
        while (query.next()) {
            visit(query);
        }
    }
    // A damaged page ends the rows early, and only this tells it from their true end.
    if (query.lastError().isValid()) {
        throw failure(query.lastError());
    }
}

QVariant Connection::single(const QString& sql, const QVariantList& values)
{
    QVariantList found;
    forEachRow(sql, [&found](const QSqlQuery& row) { found << row.value(0); }, values);
    return found.value(0);
}

void Connection::transaction(const std::function<void()>& work)
{
    // A commit is the deleting of the journal, and only EXTRA waits for that to reach the disk.
    if (m_access == Access::Write && !m_durable) {
        forEachRow("PRAGMA synchronous = EXTRA", {});
        m_durable = true;
    }
    run(m_access == Access::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    try {
        work();
        run("COMMIT");
    } catch (...) {
        QSqlQuery(m_database).exec("ROLLBACK");
        throw;
    }
}

} // namespace lopa
