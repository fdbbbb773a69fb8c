#include "db/store/journal.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/store/connection.h"

#include <QFile>

namespace lopa {

QString journalOf(const QString& path)
{
    return realPath(path) + "-journal";
}

bool copyWithJournal(const QString& from, const QString& to)
{
    const auto copy = [](const QString& source, const QString& target) {
        return QFile::copy(source, target) &&
               QFile::setPermissions(target, QFile::ReadOwner | QFile::WriteOwner);
    };
    return copy(realPath(from), to) &&
           (!QFile::exists(journalOf(from)) || copy(journalOf(from), journalOf(to)));
}

void playBackJournal(const QString& path)
{
    if (!QFile::exists(path) || !(QFile::exists(journalOf(path)) || QFile::exists(realPath(path) + "-wal"))) {
        return;
    }
    try {
        Connection(path, Connection::Access::Write).single("PRAGMA user_version");
    } catch (const Error&) {
        // It is damaged beyond that, and its journal stays with it.
        return;
    }
}

TemporaryCopy::TemporaryCopy(const QString& original)
{
    if (!m_folder.isValid() || !copyWithJournal(original, path())) {
        throw Error(Tr::tr("A temporary copy of it cannot be made."));
    }
    playBackJournal(path());
}

} // namespace lopa
