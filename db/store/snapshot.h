#pragma once

#include <QByteArrayView>
#include <QString>

#include <functional>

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

    class Row {
    public:
        explicit Row(void* statement) : m_statement(statement) {}
        Stored operator[](int column) const;

    private:
        void* m_statement;
    };

    void forEachRow(const QString& sql, const std::function<void(const Row&)>& visit);

private:
    void* m_database = nullptr;
};

} // namespace lopa
