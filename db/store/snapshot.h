#pragma once

#include <QByteArrayView>
#include <QString>

#include <functional>
#include <span>

namespace lopa {

/// A value as SQLite holds it, whatever its column was declared to be.
struct Stored {
    enum class Type : std::uint8_t { Null, Integer, Real, Text, Blob };

    Type type = Type::Null;
    qint64 integer = 0;
    double real = 0;
    QByteArrayView text; ///< UTF-8, good until the next row
};

/// One consistent reading of a database, with its views and triggers off. It calls SQLite itself, since Qt's
/// wrapping of each value was a third of the time to open a large study. Every failure throws Error.
class Snapshot {
public:
    explicit Snapshot(const QString& path);
    ~Snapshot();
    Q_DISABLE_COPY_MOVE(Snapshot)

    class Batch;
    using Row = std::span<const Stored>;
    using Visit = std::function<void(const Row&)>;

    /// SQLite steps through a long table on another core, so `visit` must not use this snapshot.
    void forEachRow(const QString& sql, const Visit& visit);
    /// The same for "SELECT `columns` `from`", but quicker, and in no promised order.
    void scan(const QString& columns, const QString& from, const Visit& visit);

private:
    void run(const QString& sql, Batch** filling, const Visit& visit);

    void* m_database = nullptr;
    /// On a cache line of its own, since another core reads it for each row.
    alignas(64) Batch* m_filling = nullptr;
};

} // namespace lopa
