#include "db/store/backups.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/store/database_reader.h"
#include "db/store/database_writer.h"
#include "db/store/journal.h"
#include "db/store/past.h"
#include "db/store/seal.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>
#include <QTimeZone>

namespace lopa {
namespace {

constexpr auto timeFormat = "yyyy-MM-dd HHmmss";
constexpr auto originFile = "origin.txt";
/// The backups whose last edit the next one lacks.
constexpr auto aheadFile = "ahead.txt";
/// Those whose work the user has said is not needed.
constexpr auto givenUpFile = "given-up.txt";
/// The files in which the work went on, when the study's own could not be written.
constexpr auto rescuesFile = "rescues.txt";
constexpr auto idsFile = "file-ids.txt";

QDir folderOf(const QString& study)
{
    const QByteArray digest =
        QCryptographicHash::hash(realPath(study).toUtf8(), QCryptographicHash::Sha256).toHex().left(12);
    return {QDir(backupFolder())
                .filePath(QFileInfo(realPath(study)).completeBaseName().left(40) + u'-' + digest)};
}

QString textIn(const QDir& folder, const char* name)
{
    QFile file(folder.filePath(name));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QStringList namesIn(const QDir& folder, const char* list)
{
    return textIn(folder, list).split(u'\n', Qt::SkipEmptyParts);
}

QString originOf(const QDir& folder)
{
    const QString origin = textIn(folder, originFile);
    return origin.isEmpty() ? folder.dirName() : origin;
}

/// Of the files that have been backed up there.
QSet<QString> fileIdsIn(const QDir& folder)
{
    const QStringList ids = namesIn(folder, idsFile);
    return {ids.begin(), ids.end()};
}

/// None for what cannot be read as a .lopa file.
QSet<QString> fileIdOf(const QString& path)
{
    try {
        Connection connection(path, Connection::Access::Read, 0);
        return {Seal::of(connection, path).fileId};
    } catch (const Error&) {
        return {};
    }
}

QList<QDir> allSeries()
{
    QList<QDir> folders;
    for (const QFileInfo& each : QDir(backupFolder()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        folders << QDir(each.filePath());
    }
    return folders;
}

/// Its own series, and those of the places that it has been moved from. A copy that is still in its place
/// keeps its series to itself.
QList<QDir> seriesOf(const QString& study)
{
    QList<QDir> found{folderOf(study)};
    QSet<QString> ids = fileIdsIn(found.front()) + fileIdOf(study);
    QList<QDir> others = allSeries();
    others.removeIf([&found](const QDir& each) { return each.dirName() == found.front().dirName(); });
    for (qsizetype i = 0; i < others.size(); ++i) {
        if (const QSet<QString> theirs = fileIdsIn(others[i]);
            theirs.intersects(ids) && !fileIdOf(originOf(others[i])).intersects(ids)) {
            ids += theirs;
            found << others.takeAt(i);
            i = -1;
        }
    }
    return found;
}

bool sameBytes(const QString& a, const QString& b)
{
    constexpr qint64 piece = 1 << 20;
    QFile first(a);
    QFile second(b);
    bool same =
        first.size() == second.size() && first.open(QIODevice::ReadOnly) && second.open(QIODevice::ReadOnly);
    for (qint64 done = 0; same && done < first.size(); done += piece) {
        same = first.read(piece) == second.read(piece);
    }
    return same;
}

QList<Backup> backupsIn(const QDir& folder)
{
    const QString study = originOf(folder);
    QList<Backup> found;
    for (const QFileInfo& file :
         folder.entryInfoList({"*.lopa", "*.json"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        const QStringList parts = file.completeBaseName().split(u' ');
        const QDateTime time(QDate::fromString(parts.front(), Qt::ISODate),
                             QTime::fromString(parts.back(), "HHmmss"), QTimeZone::utc());
        if (time.isValid()) {
            found.append({file.filePath(), study, time, file.size()});
        }
    }
    return found;
}

QString nameOf(const Backup& backup)
{
    return QFileInfo(backup.path).fileName();
}

/// One that cannot be read is known by its own name.
QString lastEditIn(const Backup& backup)
{
    try {
        return lastEditOf(backup.path);
    } catch (const Error&) {
        return nameOf(backup);
    }
}

void addLine(const QDir& folder, const char* list, const QString& line)
{
    writeBytes(folder.filePath(list), (namesIn(folder, list) << line).join(u'\n').toUtf8());
}

void addName(const QString& backup, const char* list)
{
    addLine(QFileInfo(backup).dir(), list, QFileInfo(backup).fileName());
}

/// The last backup of each line of work there that has not been given up, the newest first.
QList<Backup> endsOfWorkIn(const QDir& folder)
{
    const QStringList ahead = namesIn(folder, aheadFile);
    const QStringList givenUp = namesIn(folder, givenUpFile);
    QList<Backup> ends = backupsIn(folder);
    ends.removeIf([&, newest = ends.value(0).path](const Backup& each) {
        return (each.path != newest && !ahead.contains(nameOf(each))) || givenUp.contains(nameOf(each));
    });
    return ends;
}

void thinOut(const QDir& folder)
{
    constexpr qsizetype mostRecent = 10;
    constexpr qsizetype mostDays = 30;
    const QList<Backup> backups = backupsIn(folder);
    const QList<Backup> ends = endsOfWorkIn(folder);
    QSet<QDate> days;
    for (qsizetype i = 0; i < backups.size(); ++i) {
        const QString& path = backups[i].path;
        const bool lastOfItsDay = !days.contains(backups[i].time.date());
        days << backups[i].time.date();
        // One that has been merged still stays for a while, in case the merge went wrong.
        const bool endsWork = std::ranges::count(ends, path, &Backup::path) > 0;
        if (i < mostRecent || ((lastOfItsDay || endsWork) && days.size() <= mostDays) ||
            (endsWork && lacksWorkOf(backups.front().path, path))) {
            continue;
        }
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
        QFile::remove(path);
    }
}

void addBackup(const QString& study, const QDateTime& now, const std::function<bool(const QString&)>& write)
{
    const QDir folder = folderOf(study);
    const Backup previous = backupsIn(folder).value(0);
    // Later than the newest even if the clock is not, so that the order of the names is the order of the
    // work.
    const QString path = folder.filePath(std::max(now, previous.time.addSecs(1)).toString(timeFormat) +
                                         (study.endsWith(".json", Qt::CaseInsensitive) ? ".json" : ".lopa"));
    const QString partial = folder.filePath("partial");
    QFile::remove(journalOf(partial));
    QFile::remove(partial);
    // Read-only, so that opening one to look cannot turn it into the working file.
    if (!folder.mkpath(".") || !write(partial) || !QFile::rename(partial, path) ||
        !QFile::setPermissions(path, QFile::ReadOwner)) {
        QFile::remove(partial);
        throw Error(Tr::tr("No backup could be made in %1.").arg(QDir::toNativeSeparators(backupFolder())));
    }
    // Only one that could not be played back is still there.
    QFile::rename(partial + "-journal", journalOf(path));
    writeBytes(folder.filePath(originFile), realPath(study).toUtf8());
    if (const QSet<QString> known = fileIdsIn(folder), ids = known + fileIdOf(study); ids != known) {
        writeBytes(folder.filePath(idsFile), ids.values().join(u'\n').toUtf8());
    }
    // Backing up an older copy must not hide the work that it lacks.
    if (!previous.path.isEmpty() && lacksWorkOf(path, previous.path)) {
        addName(previous.path, aheadFile);
    }
    thinOut(folder);
}

} // namespace

QString backupFolder()
{
    return QDir(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation))
        .filePath("LOPA Workbench/backups");
}

QList<Backup> listBackups(const QString& study)
{
    QList<Backup> all;
    for (const QDir& folder : study.isEmpty() ? allSeries() : seriesOf(study)) {
        all += backupsIn(folder);
    }
    std::ranges::stable_sort(all, std::greater(), &Backup::time);
    return all;
}

void backUp(const QString& study, const QDateTime& now)
{
    if (const QList<Backup> earlier = backupsIn(folderOf(study));
        !earlier.isEmpty() && sameBytes(earlier.front().path, study)) {
        return;
    }
    addBackup(study, now, [&study](const QString& partial) {
        if (!copyWithJournal(study, partial)) {
            return false;
        }
        playBackJournal(partial);
        return true;
    });
}

std::optional<Backup> lastSoundBackup(const QString& study)
{
    for (const Backup& each : listBackups(study)) {
        try {
            if (!readDatabase(each.path).changedOutside) {
                return each;
            }
        } catch (const Error&) {
            continue;
        }
    }
    return std::nullopt;
}

QList<Backup> backupsAheadOf(const QString& study)
{
    QList<Backup> ahead;
    QList<QDir> folders = seriesOf(study);
    for (qsizetype i = 0; i < folders.size(); ++i) {
        ahead += endsOfWorkIn(folders[i]);
        for (const QString& rescue : namesIn(folders[i], rescuesFile)) {
            if (const QDir folder = folderOf(rescue); !folders.contains(folder)) {
                folders << folder;
            }
        }
    }
    ahead.removeIf([&study](const Backup& each) { return !lacksWorkOf(study, each.path); });
    std::ranges::stable_sort(ahead, std::greater(), &Backup::time);
    return ahead;
}

QList<LackedWork> workLackedBy(const QString& study)
{
    QList<LackedWork> lacked;
    if (!realPath(study).startsWith(realPath(backupFolder()) + u'/')) {
        for (const Backup& each : backupsAheadOf(study)) {
            if (const QString edit = lastEditIn(each);
                std::ranges::count(lacked, edit, &LackedWork::edit) == 0) {
                lacked.append({edit, each.path});
            }
        }
    }
    return lacked;
}

QString backupEndingWith(const QString& edit)
{
    const QList<Backup> all = listBackups();
    const auto found = std::ranges::find(all, edit, lastEditIn);
    return found == all.end() ? QString() : found->path;
}

void giveUpWorkIn(const QString& backup)
{
    addName(backup, givenUpFile);
}

void giveUpWork(const QString& study, const QString& edit)
{
    for (const Backup& each : backupsAheadOf(study)) {
        if (lastEditIn(each) == edit) {
            giveUpWorkIn(each.path);
        }
    }
}

void noteWorkGoesOnIn(const QString& rescue, const QString& study)
{
    try {
        addLine(folderOf(study), rescuesFile, realPath(rescue));
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): where no backup can be made, the user has been
                             // told so
    }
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
