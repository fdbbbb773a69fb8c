#include "db/store/study_lock.h"

#include "core/text/error.h"
#include "core/text/tr.h"

#include <QDir>
#include <QFileInfo>
#include <QStorageInfo>

namespace lopa {
namespace {

/// By the real path, so that two links to one study share a lock.
QString lockPath(const QString& studyPath)
{
    const QFileInfo info(studyPath);
    return (info.exists() ? info.canonicalFilePath() : info.absoluteFilePath()) + ".lock";
}

QString whyUnwritable(const QDir& folder)
{
    if (!folder.exists()) {
        return Tr::tr("Its folder does not exist.");
    }
    const QStorageInfo disk(folder);
    return disk.isValid() && !disk.isReadOnly() && disk.bytesTotal() > 0 && disk.bytesAvailable() == 0
               ? Tr::tr("The disk is full.")
               : Tr::tr("Its folder cannot be written.");
}

} // namespace

StudyLock::StudyLock(const QString& studyPath) : m_path(lockPath(studyPath)), m_file(m_path)
{
    // A meeting holds the lock for hours, so its age says nothing.
    m_file.setStaleLockTime(0);
    if (m_file.tryLock(0)) {
        return;
    }
    if (m_file.error() != QLockFile::LockFailedError) {
        m_refusal = whyUnwritable(QFileInfo(m_path).dir());
        return;
    }
    QString host;
    m_file.getLockInfo(nullptr, &host, nullptr);
    const QString user = QFileInfo(m_path).owner();
    m_refusal = Tr::tr("It is open for editing by %1 on %2.")
                    .arg(user.isEmpty() ? Tr::tr("someone") : user,
                         host.isEmpty() ? Tr::tr("another computer") : host);
}

bool StudyLock::vacated() const
{
    if (m_file.error() != QLockFile::LockFailedError) {
        return false;
    }
    if (!QFile::exists(m_path)) {
        return true;
    }
    // Trying it clears a lock that a crash on this computer has left.
    QLockFile probe(m_path);
    probe.setStaleLockTime(0);
    return probe.tryLock(0);
}

void StudyLock::expectHeld() const
{
    if (!held()) {
        throw Error(m_refusal);
    }
}

} // namespace lopa
