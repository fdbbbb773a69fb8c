#include "db/store/backups.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/store/database_writer.h"
#include "db/store/file_stamp.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>
#include <QTimeZone>

namespace lopa {
namespace {

constexpr auto timeFormat = "yyyy-MM-dd HHmmss";
constexpr auto originFile = "origin.txt";

QString realPath(const QString& study)
{
    const QFileInfo info(study);
    return info.exists() ? info.canonicalFilePath() : info.absoluteFilePath();
}

QDir folderOf(const QString& study)
{
    const QByteArray digest =
        QCryptographicHash::hash(realPath(study).toUtf8(), QCryptographicHash::Sha256).toHex().left(12);
    return {QDir(backupFolder()).filePath(QFileInfo(study).completeBaseName().left(40) + u'-' + digest)};
}

QList<Backup> backupsIn(const QDir& folder)
{
    QFile origin(folder.filePath(originFile));
    const QString study =
        origin.open(QIODevice::ReadOnly) ? QString::fromUtf8(origin.readAll()) : folder.dirName();
    QList<Backup> found;
    for (const QFileInfo& file : folder.entryInfoList({"*.lopa"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        const QStringList parts = file.completeBaseName().split(u' ');
        const QDateTime time(QDate::fromString(parts.front(), Qt::ISODate),
                             QTime::fromString(parts.back(), "HHmmss"), QTimeZone::utc());
        if (time.isValid()) {
            found.append({file.filePath(), study, time, file.size()});
        }
    }
    return found;
}

void thinOut(const QList<Backup>& backups)
{
    constexpr qsizetype mostRecent = 10;
    constexpr qsizetype mostDays = 30;
    QSet<QDate> days;
    for (qsizetype i = 0; i < backups.size(); ++i) {
        const bool lastOfItsDay = !days.contains(backups[i].time.date());
        days << backups[i].time.date();
        if (i >= mostRecent && (!lastOfItsDay || days.size() > mostDays)) {
            QFile::setPermissions(backups[i].path, QFile::ReadOwner | QFile::WriteOwner);
            QFile::remove(backups[i].path);
        }
    }
}

void addBackup(const QString& study, const QDateTime& now, const std::function<bool(const QString&)>& write)
{
    const QDir folder = folderOf(study);
    // Later than the newest even if the clock is not, so that the order of the names is the order of the
    // work.
    const QString path = folder.filePath(
        std::max(now, backupsIn(folder).value(0).time.addSecs(1)).toString(timeFormat) + ".lopa");
    const QString partial = folder.filePath("partial");
    QFile::remove(partial);
    // Read-only, so that opening one to look cannot turn it into the working file.
    if (!folder.mkpath(".") || !write(partial) || !QFile::rename(partial, path) ||
        !QFile::setPermissions(path, QFile::ReadOwner)) {
        QFile::remove(partial);
        throw Error(Tr::tr("No backup could be made in %1.").arg(QDir::toNativeSeparators(backupFolder())));
    }
    writeBytes(folder.filePath(originFile), realPath(study).toUtf8());
    thinOut(backupsIn(folder));
}

} // namespace

QString backupFolder()
{
    return QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation))
        .filePath("LOPA Workbench/backups");
}

QList<Backup> listBackups(const QString& study)
{
    if (!study.isEmpty()) {
        return backupsIn(folderOf(study));
    }
    QList<Backup> all;
    for (const QFileInfo& folder : QDir(backupFolder()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        all += backupsIn(folder.filePath());
    }
    std::ranges::stable_sort(all, std::greater(), &Backup::time);
    return all;
}

void backUp(const QString& study, const QDateTime& now)
{
    const QList<Backup> earlier = listBackups(study);
    const FileStamp stamp = FileStamp::of(study);
    if (const FileStamp newest = earlier.isEmpty() ? FileStamp() : FileStamp::of(earlier.front().path);
        newest.exists() && newest.header == stamp.header && newest.modified == stamp.modified) {
        return;
    }
    addBackup(study, now, [&](const QString& partial) {
        QFile copy(partial);
        return QFile::copy(study, partial) && copy.setPermissions(QFile::ReadOwner | QFile::WriteOwner) &&
               copy.open(QIODevice::ReadWrite) &&
               copy.setFileTime(stamp.modified, QFile::FileModificationTime);
    });
}

void backUpUnsaved(const QString& study, const StudyFile& file, const QDateTime& now)
{
    addBackup(study, now, [&file](const QString& partial) {
        try {
            writeDatabase(partial, file);
            return true;
        } catch (const Error&) {
            return false;
        }
    });
}

} // namespace lopa
