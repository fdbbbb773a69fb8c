#pragma once

#include <QByteArrayView>
#include <QString>

#include <condition_variable>
#include <functional>
#include <limits>
#include <memory>
#include <mutex>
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

    using Row = std::span<const Stored>;
    /// It must not use this snapshot.
    using Visit = std::function<void(const Row&)>;

    /// The rows of a table whose ids lie in a range.
    struct Part {
        qint64 first = std::numeric_limits<qint64>::min();
        qint64 last = std::numeric_limits<qint64>::max();
    };

    /// Whether several threads can read at once, which is so for a large file.
    bool isShared() const { return m_readers.size() > 1; }

    void forEachRow(const QString& sql, const Visit& visit);
    /// Together they hold every row. A short table has one.
    std::vector<Part> partsOf(const QString& table);
    /// Quicker than forEachRow, and in no promised order. Several threads may each scan a part at once.
    void scan(const QString& columns, const QString& table, const QString& condition, Part part,
              const Visit& visit);

private:
    class Reader;

    Reader& borrow();
    void giveBack(Reader& reader);
    void addReaders();

    QByteArray m_path;
    std::mutex m_mutex;
    std::condition_variable m_givenBack;
    /// The first one's lock keeps writers out, so that they all see the same.
    std::vector<std::unique_ptr<Reader>> m_readers;
    std::vector<Reader*> m_idle;
};

} // namespace lopa
