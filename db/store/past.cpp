#include "db/store/past.h"

#include "core/change/trust.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "db/store/connection.h"
#include "db/store/journal.h"
#include "db/store/migrations.h"

#include <QFile>

namespace lopa {
namespace {

/// A journal may also be that of a commit which is under way, and that is waited for.
bool isHalfWritten(const QString& path)
{
    try {
        if (QFile::exists(journalOf(path))) {
            Connection(path, Connection::Access::Read).single("PRAGMA user_version");
        }
        return false;
    } catch (const Error&) {
        return true;
    }
}

/// As little of a file's history as tells it from another's.
class Past {
public:
    explicit Past(const QString& path)
        : m_copy(isHalfWritten(path) ? std::make_unique<TemporaryCopy>(path) : nullptr),
          m_connection(m_copy ? m_copy->path() : path, Connection::Access::Read)
    {
    }

    /// Empty in format 1.
    QString identity()
    {
        return formatVersion(m_connection) > 1 ? m_connection.single("SELECT identity FROM study").toString()
                                               : QString();
    }
    QString title() { return m_connection.single("SELECT title FROM study").toString(); }
    /// An entry's time, author and action; empty if there is no history.
    QVariantList first() { return entryAt("ASC"); }
    QVariantList last() { return entryAt("DESC"); }

    int count(const QVariantList& entry)
    {
        return m_connection
            .single("SELECT count(*) FROM history WHERE time IS ? AND author IS ? AND action IS ?", entry)
            .toInt();
    }

private:
    QVariantList entryAt(const QString& direction)
    {
        QVariantList entry;
        m_connection.forEachRow(
            "SELECT time, author, action FROM history ORDER BY id " + direction + " LIMIT 1",
            [&entry](const QSqlQuery& row) { entry = {row.value(0), row.value(1), row.value(2)}; });
        return entry;
    }

    std::unique_ptr<TemporaryCopy> m_copy;
    Connection m_connection;
};

} // namespace

bool lacksWorkOf(const QString& file, const QString& other)
{
    try {
        Past own(file);
        Past theirs(other);
        const QVariantList last = theirs.last();
        if (last.isEmpty() || theirs.count(last) <= own.count(last)) {
            return false;
        }
        if (const QString identity = own.identity(); !identity.isEmpty()) {
            return identity == theirs.identity();
        }
        const QVariantList first = own.first();
        return first.isEmpty() ? own.title() == theirs.title() : theirs.count(first) > 0;
    } catch (const Error&) {
        return false;
    }
}

QString lastEditOf(const QString& file)
{
    Past past(file);
    const QVariantList last = past.last();
    return last.isEmpty() ? QString()
                          : editName(parseSiteTime(last[0].toString()), last[1].toString(),
                                     last[2].toString(), past.count(last));
}

} // namespace lopa
