#include "db/store/study_lock.h"

#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/io/platform.h"

#include <QDir>
#include <QLockFile>
#include <QSet>
#include <QStorageInfo>
#include <QTemporaryDir>
#include <QUuid>
#include <mutex>

namespace lopa {
namespace {

/// The first five are QLockFile's, by which it and earlier releases tell whether the holder has crashed.
enum LockLine : std::uint8_t { Process, Program, Host, Machine, Boot, Holder, Since, Token };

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

/// Tells this program's locks from others', and those in use from those that it could not remove.
class Tokens {
public:
    static Tokens& all()
    {
        static Tokens tokens;
        return tokens;
    }

    QByteArray make()
    {
        const std::scoped_lock guard(m_mutex);
        return m_run + '/' + QByteArray::number(++m_made);
    }

    void setInUse(const QByteArray& token, bool inUse)
    {
        const std::scoped_lock guard(m_mutex);
        if (inUse) {
            m_inUse << token;
        } else {
            m_inUse.remove(token);
        }
    }

    bool isLeftOver(const QByteArray& token)
    {
        const std::scoped_lock guard(m_mutex);
        return token.startsWith(m_run) && !m_inUse.contains(token);
    }

private:
    std::mutex m_mutex;
    QByteArray m_run = QUuid::createUuid().toByteArray(QUuid::WithoutBraces);
    qint64 m_made = 0;
    QSet<QByteArray> m_inUse;
};

QByteArrayList linesOf(const QString& path)
{
    constexpr qint64 longest = 4096;
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.read(longest).split('\n') : QByteArrayList();
}

QByteArray lockText(const QByteArray& token)
{
    static const QByteArrayList identity = [] {
        const QTemporaryDir folder;
        QLockFile model(folder.filePath("lock"));
        QByteArrayList lines =
            folder.isValid() && model.tryLock(0) ? linesOf(folder.filePath("lock")) : QByteArrayList();
        if (lines.size() <= Host) {
            lines = {QByteArray::number(QCoreApplication::applicationPid()),
                     QFileInfo(QCoreApplication::applicationFilePath()).baseName().toUtf8(),
                     QSysInfo::machineHostName().toUtf8()};
        }
        lines.resize(Holder);
        return lines;
    }();
    return (identity +
            QByteArrayList{shortened(authorName()).toUtf8(), momentText(siteNow()).toUtf8(), token, {}})
        .join('\n');
}

/// Removes a lock whose holder has certainly gone.
void clearIfDead(const QString& path, const QByteArrayList& lines)
{
    // A live one is empty only for a moment.
    constexpr qint64 emptySeconds = 30;
    if (lines.size() == 1 &&
        std::abs(QFileInfo(path).lastModified().secsTo(QDateTime::currentDateTime())) > emptySeconds) {
        QFile::remove(path);
    } else if (lines.value(Host) == QSysInfo::machineHostName().toUtf8()) {
        // The name is compared first, since cloned computers share their machine's id.
        QLockFile probe(path);
        // A meeting holds the lock for hours, so its age says nothing.
        probe.setStaleLockTime(0);
        probe.tryLock(0);
    }
}

} // namespace

StudyLock::StudyLock(const QString& studyPath)
    : m_path(realPath(studyPath) + ".lock"), m_token(Tokens::all().make())
{
    renew();
}

bool StudyLock::renew()
{
    Tokens::all().setInUse(m_token, true);
    const QByteArray found = linesOf(m_path).value(Token);
    m_refusal = found == m_token ? QString() : otherHolder();
    if (found == m_token || !held()) {
        return held();
    }
    // One that this program left is written over, so that it is never free for another.
    QFile file(m_path);
    const QByteArray text = lockText(m_token);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered |
                   (Tokens::all().isLeftOver(found) ? QIODevice::Truncate : QIODevice::NewOnly))) {
        m_refusal = otherHolder();
    } else if (file.write(text) == text.size()) {
        return true;
    } else {
        file.remove();
    }
    m_refusal = held() ? whyUnwritable(QFileInfo(m_path).dir()) : m_refusal;
    return false;
}

void StudyLock::release()
{
    if (linesOf(m_path).value(Token) == m_token) {
        QFile::remove(m_path);
    }
    Tokens::all().setInUse(m_token, false);
}

QString StudyLock::otherHolder() const
{
    const QByteArrayList lines = linesOf(m_path);
    if (lines.value(Token) == m_token || Tokens::all().isLeftOver(lines.value(Token))) {
        return {};
    }
    clearIfDead(m_path, lines);
    const QFileInfo file(m_path);
    if (!file.exists()) {
        return {};
    }
    const auto said = [&lines](LockLine line, const QString& otherwise) {
        return lines.value(line).isEmpty() ? otherwise : shortened(QString::fromUtf8(lines[line]));
    };
    return Tr::tr("It is open for editing by %1 on %2, since %3.")
        .arg(said(Holder, file.owner().isEmpty() ? Tr::tr("someone") : file.owner()),
             said(Host, Tr::tr("a computer that is not named")),
             said(Since, momentText(file.lastModified())));
}

void StudyLock::breakOpen() const
{
    // Not written over in place, since it may be another user's file.
    Replacement taken(m_path + ".new");
    writeBytes(taken.draft(), lockText(Tokens::all().make()));
    if (replaceFile(QFileInfo(taken.draft()).filesystemFilePath(), QFileInfo(m_path).filesystemFilePath())) {
        throw Error(Tr::tr("Its lock, %1, cannot be replaced.").arg(QDir::toNativeSeparators(m_path)));
    }
}

void StudyLock::expectHeld() const
{
    if (!held()) {
        throw Error(m_refusal);
    }
}

} // namespace lopa
