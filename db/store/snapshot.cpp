#include "db/store/snapshot.h"

#include "core/text/error.h"
#include "core/work/read_ahead.h"
#include "db/store/connection.h"

#include <QFileInfo>
#include <QScopeGuard>

#include <sqlite3.h>

#include <bit>

namespace lopa {
namespace {

Error failure(sqlite3* database)
{
    return databaseFailure(sqlite3_errcode(database), QString::fromUtf8(sqlite3_errmsg(database)));
}

} // namespace

/// The values of some rows, copied out of SQLite.
class Snapshot::Batch {
public:
    /// Steps until it is full or the rows end. With `filling`, the statement calls takeRow for each row.
    Batch(sqlite3_stmt* statement, Batch** filling) : m_columns(sqlite3_column_count(statement))
    {
        constexpr size_t mostValues = 8192;
        constexpr size_t mostBytes = 1U << 20U;
        m_values.reserve(mostValues + mostValues / 64);
        if (filling) {
            *filling = this;
        }
        while (m_values.size() < mostValues && m_text.size() < mostBytes && !m_last) {
            const int result = sqlite3_step(statement);
            m_last = result == SQLITE_DONE;
            if (result != SQLITE_ROW && !m_last) {
                throw failure(sqlite3_db_handle(statement));
            }
            for (int column = 0; !filling && !m_last && column < m_columns; ++column) {
                add(sqlite3_column_value(statement, column));
            }
        }
    }

    /// An SQL function, which gets a row's values far more cheaply than asking for each column does.
    static void takeRow(sqlite3_context* context, int count, sqlite3_value** values)
    {
        Batch& batch = **static_cast<Batch**>(sqlite3_user_data(context));
        try {
            batch.m_columns = count;
            std::for_each_n(values, count, [&batch](sqlite3_value* value) { batch.add(value); });
        } catch (const std::bad_alloc&) {
            sqlite3_result_error_nomem(context);
        }
    }

    bool isLast() const { return m_last; }

    void forEachRow(const Visit& visit) const
    {
        for (size_t first = 0; first < m_values.size(); first += m_columns) {
            visit(Row(*this, first));
        }
    }

    Stored at(size_t index) const
    {
        const auto [type, length, bits] = m_values[index];
        switch (type) {
        case Stored::Type::Integer:
            return {type, bits, static_cast<double>(bits)};
        case Stored::Type::Real:
            return {type, 0, std::bit_cast<double>(bits)};
        case Stored::Type::Text:
            return {type, 0, 0, {m_text.data() + bits, length}};
        default:
            return {type};
        }
    }

private:
    struct Packed {
        Stored::Type type = Stored::Type::Null;
        int length = 0;
        qint64 bits = 0; ///< of a number, or where a text starts
    };

    void add(sqlite3_value* value)
    {
        Packed& packed = m_values.emplace_back();
        switch (sqlite3_value_type(value)) {
        case SQLITE_NULL:
            break;
        case SQLITE_INTEGER:
            packed = {Stored::Type::Integer, 0, sqlite3_value_int64(value)};
            break;
        case SQLITE_FLOAT:
            packed = {Stored::Type::Real, 0, std::bit_cast<qint64>(sqlite3_value_double(value))};
            break;
        case SQLITE_TEXT: {
            const unsigned char* text = sqlite3_value_text(value);
            packed = {Stored::Type::Text, sqlite3_value_bytes(value), std::ssize(m_text)};
            m_text.insert(m_text.end(), text, text + packed.length);
            break;
        }
        default:
            packed.type = Stored::Type::Blob;
        }
    }

    int m_columns;
    std::vector<Packed> m_values;
    std::vector<unsigned char> m_text;
    bool m_last = false;
};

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
    // DIRECTONLY keeps the file's own schema from calling it.
    if (sqlite3_create_function(database, "take_row", -1, SQLITE_UTF8 | SQLITE_DIRECTONLY,
                                static_cast<void*>(&m_filling), Batch::takeRow, nullptr,
                                nullptr) != SQLITE_OK ||
        sqlite3_exec(database, "PRAGMA cell_size_check = ON; BEGIN", nullptr, nullptr, nullptr) !=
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
    return m_batch.at(m_first + column);
}

void Snapshot::forEachRow(const QString& sql, const Visit& visit)
{
    run(sql, nullptr, visit);
}

void Snapshot::scan(const QString& columns, const QString& from, const Visit& visit)
{
    run("SELECT take_row(" + columns + ") " + from, &m_filling, visit);
}

void Snapshot::run(const QString& sql, Batch** filling, const Visit& visit)
{
    auto* database = static_cast<sqlite3*>(m_database);
    sqlite3_stmt* statement = nullptr;
    if (sqlite3_prepare_v2(database, sql.toUtf8().constData(), -1, &statement, nullptr) != SQLITE_OK) {
        throw failure(database);
    }
    const auto finalize = qScopeGuard([statement] { sqlite3_finalize(statement); });
    const Batch first(statement, filling);
    if (first.isLast()) {
        first.forEachRow(visit);
        return;
    }
    ReadAhead<Batch> rest([statement, filling, done = false]() mutable {
        auto batch = done ? std::nullopt : std::make_optional<Batch>(statement, filling);
        done = !batch || batch->isLast();
        return batch;
    });
    first.forEachRow(visit);
    while (const auto batch = rest.take()) {
        batch->forEachRow(visit);
    }
}

} // namespace lopa
