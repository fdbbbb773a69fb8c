#include "db/store/snapshot.h"

#include "core/text/error.h"
#include "core/work/parallel.h"
#include "db/store/connection.h"

#include <QFileInfo>
#include <QScopeGuard>

#include <sqlite3.h>

namespace lopa {
namespace {

void take(sqlite3_value* value, int type, Stored& stored)
{
    switch (type) {
    case SQLITE_NULL:
        stored = {};
        break;
    case SQLITE_INTEGER: {
        const qint64 integer = sqlite3_value_int64(value);
        stored = {Stored::Type::Integer, integer, static_cast<double>(integer)};
        break;
    }
    case SQLITE_FLOAT:
        stored = {Stored::Type::Real, 0, sqlite3_value_double(value)};
        break;
    case SQLITE_TEXT: {
        const unsigned char* text = sqlite3_value_text(value);
        if (!text) {
            throw std::bad_alloc();
        }
        stored = {Stored::Type::Text, 0, 0, {text, sqlite3_value_bytes(value)}};
        break;
    }
    default:
        stored = {Stored::Type::Blob};
    }
}

/// Most columns are empty, row after row.
Q_ALWAYS_INLINE void take(sqlite3_value* value, Stored& stored)
{
    if (const int type = sqlite3_value_type(value);
        type != SQLITE_NULL || stored.type != Stored::Type::Null) {
        take(value, type, stored);
    }
}

} // namespace

/// A connection that holds a read lock, for one thread at a time.
class Snapshot::Reader {
public:
    Reader(const QByteArray& path, int waitMilliseconds)
    {
        sqlite3* database = nullptr;
        const int opened =
            sqlite3_open_v2(path.constData(), &database, SQLITE_OPEN_READONLY | SQLITE_OPEN_NOMUTEX, nullptr);
        m_database.reset(database);
        expectOk(opened);
        sqlite3_busy_timeout(database, waitMilliseconds);
        for (const int option :
             {SQLITE_DBCONFIG_ENABLE_VIEW, SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_TRUSTED_SCHEMA}) {
            sqlite3_db_config(database, option, 0, nullptr);
        }
        // DIRECTONLY keeps the file's own schema from calling it.
        expectOk(sqlite3_create_function(database, "take_row", -1, SQLITE_UTF8 | SQLITE_DIRECTONLY, this,
                                         takeRow, nullptr, nullptr));
        // Each page is read about once, so a larger cache would only be more memory to fetch.
        expectOk(sqlite3_exec(database,
                              "PRAGMA cell_size_check = ON; PRAGMA cache_size = 64; BEGIN; "
                              "SELECT count(*) FROM sqlite_master",
                              nullptr, nullptr, nullptr));
    }

    /// Whether its path now leads to another file.
    bool hasMoved() const
    {
        int moved = 0;
        sqlite3_file_control(m_database.get(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
        return moved != 0;
    }

    void select(const QString& sql, const Visit& visit)
    {
        step(sql, [&](sqlite3_stmt* statement) {
            m_row.resize(sqlite3_column_count(statement));
            for (int column = 0; column < std::ssize(m_row); ++column) {
                take(sqlite3_column_value(statement, column), m_row[column]);
            }
            visit(m_row);
        });
    }

    /// For a statement that calls take_row.
    void scan(const QString& sql, const Visit& visit)
    {
        m_visit = &visit;
        step(sql, [](sqlite3_stmt* /*statement*/) {});
    }

private:
    /// An SQL function, which gets a row's values far more cheaply than asking for each column does.
    static void takeRow(sqlite3_context* context, int count, sqlite3_value** values)
    {
        Reader& reader = *static_cast<Reader*>(sqlite3_user_data(context));
        try {
            reader.m_row.resize(count);
            for (Stored& each : reader.m_row) {
                take(*values++, each);
            }
            (*reader.m_visit)(reader.m_row);
        } catch (...) {
            // It must not be thrown through SQLite.
            reader.m_thrown = std::current_exception();
            sqlite3_result_error_code(context, SQLITE_ABORT);
        }
    }

    void step(const QString& sql, const std::function<void(sqlite3_stmt*)>& atRow)
    {
        sqlite3_stmt* statement = nullptr;
        expectOk(sqlite3_prepare_v2(m_database.get(), sql.toUtf8().constData(), -1, &statement, nullptr));
        const auto finalize = qScopeGuard([statement] { sqlite3_finalize(statement); });
        int result = sqlite3_step(statement);
        for (; result == SQLITE_ROW; result = sqlite3_step(statement)) {
            atRow(statement);
        }
        if (m_thrown) {
            std::rethrow_exception(std::exchange(m_thrown, nullptr));
        }
        expectOk(result == SQLITE_DONE ? SQLITE_OK : result);
    }

    void expectOk(int result) const
    {
        if (result != SQLITE_OK) {
            throw databaseFailure(sqlite3_errcode(m_database.get()),
                                  QString::fromUtf8(sqlite3_errmsg(m_database.get())));
        }
    }

    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_database{nullptr, sqlite3_close};
    std::vector<Stored> m_row;
    const Visit* m_visit = nullptr;
    std::exception_ptr m_thrown;
};

Snapshot::Snapshot(const QString& path) : m_path(QFileInfo(path).absoluteFilePath().toUtf8())
{
    m_idle.push_back(m_readers.emplace_back(std::make_unique<Reader>(m_path, busyMilliseconds)).get());
    if (constexpr qint64 largeBytes = 1 << 20; QFileInfo(path).size() > largeBytes) {
        addReaders();
    }
}

Snapshot::~Snapshot() = default;

void Snapshot::forEachRow(const QString& sql, const Visit& visit)
{
    Reader& reader = borrow();
    const auto done = qScopeGuard([&] { giveBack(reader); });
    reader.select(sql, visit);
}

std::vector<Snapshot::Part> Snapshot::partsOf(const QString& table)
{
    constexpr double idsPerPart = 2000;
    constexpr double mostParts = 24;
    std::vector<Part> parts;
    forEachRow(QString("SELECT (SELECT min(id) FROM [%1]), (SELECT max(id) FROM [%1])").arg(table),
               [&](const Row& row) {
                   const bool sound = row[0].integer > 0 && row[1].integer > row[0].integer;
                   const qint64 span = sound ? row[1].integer - row[0].integer : 0;
                   parts.resize(static_cast<size_t>(
                       std::clamp(static_cast<double>(span) / idsPerPart, 1.0, mostParts)));
                   for (qint64 i = 1; i < std::ssize(parts); ++i) {
                       parts[i].first = row[0].integer + span / std::ssize(parts) * i;
                       parts[i - 1].last = parts[i].first - 1;
                   }
               });
    return parts;
}

void Snapshot::scan(const QString& columns, const QString& table, const QString& condition, Part part,
                    const Visit& visit)
{
    Reader& reader = borrow();
    const auto done = qScopeGuard([&] { giveBack(reader); });
    // No index is used, so a damaged one cannot hide a row. take_row gives NULL, so SQLite need not stop at
    // each.
    reader.scan(QString("SELECT 1 FROM [%2] NOT INDEXED WHERE id BETWEEN %3 AND %4 AND CASE WHEN %5 THEN "
                        "take_row(%1) END")
                    .arg(columns, table, QString::number(part.first), QString::number(part.last), condition),
                visit);
}

void Snapshot::addReaders()
{
    constexpr qsizetype mostReaders = 4;
    try {
        while (std::ssize(m_readers) < std::min(coreCount(), mostReaders)) {
            // It does not wait: a writer that is in its way is itself waiting for the first reader.
            auto reader = std::make_unique<Reader>(m_path, 0);
            if (m_readers.front()->hasMoved()) {
                return;
            }
            m_idle.push_back(m_readers.emplace_back(std::move(reader)).get());
        }
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): the first reader can do all the work
    }
}

Snapshot::Reader& Snapshot::borrow()
{
    std::unique_lock lock(m_mutex);
    m_givenBack.wait(lock, [this] { return !m_idle.empty(); });
    Reader* reader = m_idle.back();
    m_idle.pop_back();
    return *reader;
}

void Snapshot::giveBack(Reader& reader)
{
    const std::scoped_lock lock(m_mutex);
    m_idle.push_back(&reader);
    m_givenBack.notify_one();
}

} // namespace lopa
