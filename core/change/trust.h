#pragma once

#include "core/change/history.h"

namespace lopa {

/// Throws Error for a file that was changed outside the program, or lacks work. No verdict, permit or
/// revision may rest on one.
void expectTrusted(const StudyFile& file);

// A file that lacks work says so in its history, so that every copy of it does, on any computer. That holds
// until the history has the edit, or says that it was given up.

/// The action of such an entry. It is part of the file's format, so it is never translated.
inline constexpr auto lackNoted = "Note that the file lacks work";

/// How an edit is known in any copy, which is part of the format too. `count` tells it from earlier ones that
/// are alike to the second.
QString editName(const QDateTime& time, const QString& author, const QString& action, qsizetype count);

/// Adds to `file.lacked` the edits that its history tells of, and takes out any that it has, or has given up.
void reviewLackedWork(StudyFile& file);

/// For a file that has been read again: it lacks whatever `earlier` had or lacked, and it has not.
void carryLackedWork(const StudyFile& earlier, StudyFile& file);

/// An entry for each edit in `file.lacked` that its history does not tell of yet.
History notesOfLackedWork(const StudyFile& file, const QString& author, const QDateTime& now);

HistoryEntry givingUp(const LackedWork& work, const QString& author, const QDateTime& now);

// JSON has no digest, so a file that was changed outside the program tells of that in the same way.

HistoryEntry exportingOutsideChanges(const QString& author, const QDateTime& now);
HistoryEntry acceptingOutsideChanges(const QString& author, const QDateTime& now);
/// Whether it has been exported so, and not accepted since.
bool tellsOfOutsideChanges(const History& history);

} // namespace lopa
