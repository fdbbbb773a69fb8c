#include "db/store/snapshot.h"

#include "core/text/error.h"
#include "core/work/read_ahead.h"
#include "db/store/connection.h"

#include <QFileInfo>
#include <QScopeGuard>

#include <sqlite3.h>

#include <cstring>

namespace lopa {
namespace {

Error failure(sqlite3* database)
{
    return databaseFailure(sqlite3_errcode(database), QString::fromUtf8(sqlite3_errmsg(database)));
}

} // namespace

/// The values of some rows, copied out of SQLite. They are packed tightly, since passing memory from one core
/// to another is slow, and most values are null, 0 or 1.
class Snapshot::Batch {
public:
    /// Steps until it is full or the rows end. With `filling`, the statement calls takeRow for each row.
    Batch(sqlite3_stmt* statement, Batch** filling) : m_columns(sqlite3_column_count(statement))
    {
        constexpr size_t enoughBytes = 32U << 10U;
        if (filling) {
            *filling = this;
        }
        while (m_used < enoughBytes && !m_last) {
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
        std::vector<Stored> row(m_columns);
        for (const char* next = m_bytes.data(); next != m_bytes.data() + m_used;) {
            for (Stored& value : row) {
                unpack(next, value);
            }
            visit(row);
        }
    }

private:
    /// The first byte of a value. An integer, a real and a text's length follow theirs.
    enum class Tag : std::uint8_t { Null, Zero, One, Integer, Real, Text, Blob };

    void append(const void* bytes, size_t count)
    {
        if (m_used + count > m_bytes.size()) {
            m_bytes.resize(m_used + count + m_used / 2);
        }
        std::memcpy(m_bytes.data() + m_used, bytes, count);
        m_used += count;
    }

    template <class... Parts>
    void pack(Parts... parts)
    {
        (append(&parts, sizeof parts), ...);
    }

    template <class Part>
    static Part take(const char*& next)
    {
        Part part{};
        std::memcpy(&part, std::exchange(next, next + sizeof part), sizeof part);
        return part;
    }

    void add(sqlite3_value* value)
    {
        switch (sqlite3_value_type(value)) {
        case SQLITE_NULL:
            pack(Tag::Null);
            break;
        case SQLITE_INTEGER:
            if (const qint64 integer = sqlite3_value_int64(value); integer == 0 || integer == 1) {
                pack(integer == 0 ? Tag::Zero : Tag::One);
            } else {
                pack(Tag::Integer, integer);
            }
            break;
        case SQLITE_FLOAT:
            pack(Tag::Real, sqlite3_value_double(value));
            break;
        case SQLITE_TEXT: {
            const unsigned char* text = sqlite3_value_text(value);
            if (!text) {
                throw std::bad_alloc();
            }
            const int length = sqlite3_value_bytes(value);
            pack(Tag::Text, length);
            append(text, length);
            break;
        }
        default:
            pack(Tag::Blob);
        }
    }

    static void unpack(const char*& next, Stored& value)
    {
        switch (const auto tag = take<Tag>(next)) {
        case Tag::Null:
            value = {};
            break;
        case Tag::Zero:
        case Tag::One:
        case Tag::Integer: {
            const qint64 integer = tag == Tag::Integer ? take<qint64>(next) : qint64{tag == Tag::One};
            value = {Stored::Type::Integer, integer, static_cast<double>(integer)};
            break;
        }
        case Tag::Real:
            value = {Stored::Type::Real, 0, take<double>(next)};
            break;
        case Tag::Text: {
            const int length = take<int>(next);
            value = {Stored::Type::Text, 0, 0, {std::exchange(next, next + length), length}};
            break;
        }
        case Tag::Blob:
            value = {Stored::Type::Blob};
        }
    }

    int m_columns;
    std::vector<char> m_bytes;
    size_t m_used = 0;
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
