#pragma once

#include "core/change/history.h"

#include <QDateTime>
#include <QString>
#include <optional>

namespace lopa {

// Copies of studies in the user's own data folder, which outlive the loss of the study's folder.

struct Backup {
    QString path;
    QString study; ///< where the study was
    QDateTime time;
    qint64 bytes = 0;
};

QString backupFolder();
/// The newest first. With a study, only its own, from before it was moved or renamed too.
QList<Backup> listBackups(const QString& study = {});
/// The newest that can be read and was not changed outside the program.
std::optional<Backup> lastSoundBackup(const QString& study);

/// Those of the same study that have an edit which the file lacks, the newest first: an older copy has been
/// put back, or some work never reached the file.
QList<Backup> backupsAheadOf(const QString& study);
/// The last edit of each. None for a study that is itself a backup.
QList<LackedWork> workLackedBy(const QString& study);
/// The path of a backup that ends with this edit, of whichever study; empty if there is none.
QString backupEndingWith(const QString& edit);
/// Until then, a backup that is ahead is found each time and is never thinned out. Throws Error.
void giveUpWorkIn(const QString& backup);
/// In each backup that ends with this edit.
void giveUpWork(const QString& study, const QString& edit);

/// For work that could not be saved in `study`. If that file comes back, it lacks all that is done in
/// `rescue`.
void noteWorkGoesOnIn(const QString& rescue, const QString& study);

/// Copies the file, unless its newest backup is the same, and thins out the older ones: the last ten stay,
/// and the last of each of thirty days. Not during a transaction. Throws Error.
void backUp(const QString& study, const QDateTime& now);

/// The same from memory, for work that the file has not taken.
void backUpUnsaved(const QString& study, const StudyFile& file, const QDateTime& now);

} // namespace lopa
