#pragma once

#include "core/edits/event_edits.h"
#include "core/merge/merge.h"
#include "core/review/action_replies.h"

namespace lopa {

// What comes back to a study from its reviewers, its action owners and its other copies. Errors start with
// the file's name.

CommentIntake takeInCommentsFile(Draft& draft, const QString& path);
ActionIntake takeInActionSheet(Draft& draft, const QString& path, const QString& author);

/// `leaveOut` is told of the tags that the study lacks, and says whether to go on without their rows.
EventIntake takeInEventLog(Draft& draft, const QString& path,
                           const std::function<bool(const QStringList& tags)>& leaveOut);

/// A study as it was read, with where from.
struct NamedFile {
    QString path;
    StudyFile file;

    /// A .lopa or a .json file.
    static NamedFile read(const QString& path, QStringList& warnings);
};

/// With no base, the histories must show what each copy did, or nothing is returned.
std::optional<Merge> mergeFiles(const NamedFile* base, const NamedFile& ours, const NamedFile& theirs,
                                const QString& author);

} // namespace lopa
