#pragma once

#include "core/text/error.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QVariant>

#include <functional>
#include <map>

namespace lopa {

/// How long to wait for another program's transaction.
inline constexpr int busyMilliseconds = 5000;
/// In the user's words, from SQLite's code and message.
Error databaseFailure(int code, const QString& cause);

/// An open SQLite file. Every failure throws Error.
class Connection {
public:
    enum class Access : std::uint8_t { Read, Write };

    /// `patience` is in milliseconds.
    Connection(const QString& path, Access access, int patience = busyMilliseconds);
    ~Connection();
    Q_DISABLE_COPY_MOVE(Connection)

    /// Runs a statement, which is prepared only the first time.
    void run(const QString& sql, const QVariantList& values = {});
    void forEachRow(const QString& sql, const std::function<void(const QSqlQuery&)>& visit,
                    const QVariantList& values = {});
    /// The first column of the first row.
    QVariant single(const QString& sql, const QVariantList& values = {});

    /// Commits all that `work` does, or if it throws, nothing.
    void transaction(const std::function<void()>& work);

private:
    QString m_name;
    Access m_access;
    bool m_durable = false;
    QSqlDatabase m_database;
    std::map<QString, QSqlQuery> m_prepared;
};

} // namespace lopa
