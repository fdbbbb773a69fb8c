#include "db/store/snapshot.h"

#include "core/text/error.h"
#include "db/store/connection.h"

#include <QFileInfo>
#include <QScopeGuard>

#include <sqlite3.h>

namespace lopa {
namespace {

Error failure(sqlite3* database)
{
    return databaseFailure(sqlite3_errcode(database), QString::fromUtf8(sqlite3_errmsg(database)));
}

} // namespace

Snapshot::Snapshot(const QString& path)
{
    sqlite3* database = nullptr;
    const int opened = sqlite3_open_v2(QFileInfo(path).absoluteFilePath().toUtf8().constData(), &database,
                                       SQLITE_OPEN_READONLY | SQLITE_OPEN_NOMUTEX, nullptr);
    auto close = qScopeGuard([database] { sqlite3_close(database); });
    if (opened != SQLITE_OK) {
        throw failure(database);
    }
    sqlite3_busy_timeout(database, busyMilliseconds);
    for (const int option :
         {SQLITE_DBCONFIG_ENABLE_VIEW, SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_TRUSTED_SCHEMA}) {
        sqlite3_db_config(database, option, 0, nullptr);
    }
    if (sqlite3_exec(database, "PRAGMA cell_size_check = ON; BEGIN", nullptr, nullptr, nullptr) !=
        SQLITE_OK) {
        throw failure(database);
    }
    close.dismiss();
    m_database = database;
}

Snapshot::~Snapshot()
{
    sqlite3_close(static_cast<sqlite3*>(m_database));
}

Stored Snapshot::Row::operator[](int column) const
{
    sqlite3_value* value = sqlite3_column_value(static_cast<sqlite3_stmt*>(m_statement), column);
    switch (sqlite3_value_type(value)) {
    case SQLITE_NULL:
        return {};
    case SQLITE_INTEGER: {
        const qint64 integer = sqlite3_value_int64(value);
        return {Stored::Type::Integer, integer, static_cast<double>(integer)};
    }
    case SQLITE_FLOAT:
        return {Stored::Type::Real, 0, sqlite3_value_double(value)};
    case SQLITE_TEXT: {
        const unsigned char* text = sqlite3_value_text(value);
        return {Stored::Type::Text, 0, 0, {text, sqlite3_value_bytes(value)}};
    }
    default:
        return {Stored::Type::Blob};
    }
}

void Snapshot::forEachRow(const QString& sql, const std::function<void(const Row&)>& visit)
{
    auto* database = static_cast<sqlite3*>(m_database);
    sqlite3_stmt* statement = nullptr;
    int result = sqlite3_prepare_v2(database, sql.toUtf8().constData(), -1, &statement, nullptr);
    const auto finalize = qScopeGuard([statement] { sqlite3_finalize(statement); });
    if (result == SQLITE_OK) {
        for (result = sqlite3_step(statement); result == SQLITE_ROW; result = sqlite3_step(statement)) {
            visit(Row(statement));
        }
    }
    if (result != SQLITE_DONE) {
        throw failure(database);
    }
}

} // namespace lopa
