#pragma once

#include "core/change/history.h"

namespace lopa {

// A file that lacks work says so in its history, so that every copy of it does, on any computer. That holds
// until the history has the edit, or says that it was given up.

/// The action of such an entry. It is part of the file's format, so it is never translated.
inline constexpr auto lackNoted = "Note that the file lacks work";

/// How an edit is known in any copy. `count` tells it from earlier ones that are alike to the second.
QString editName(const QDateTime& time, const QString& author, const QString& action, qsizetype count);

/// Adds to `file.lacked` the edits that its history tells of, and takes out any that it has, or has given up.
void reviewLackedWork(StudyFile& file);

/// An entry for each edit in `file.lacked` that its history does not tell of yet.
History notesOfLackedWork(const StudyFile& file, const QString& author, const QDateTime& now);

HistoryEntry givingUp(const LackedWork& work, const QString& author, const QDateTime& now);

} // namespace lopa
