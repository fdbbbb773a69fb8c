#pragma once

#include "core/change/change.h"
#include "core/merge/weave.h"
#include "core/study/review.h"

namespace lopa {

struct Merge : Woven {
    Change change; ///< from ours
    JoinedPast past;
};

/// Ours with all that theirs did. On a clash ours stays, and theirs is kept as an open comment, which
/// `signature` signs; its text names the merge. A scenario stays reviewed or approved only if it is as it was
/// when that was done.
Merge mergeCopies(Copies copies, const StudyFile& ours, const StudyFile& theirs, const Remark& signature);

/// Whether it has tests, events or bypasses. Such a merge cannot be undone, since the history would still
/// have them, and nothing would say that the study lacks them.
bool changesPlantRecords(const Change& change);

/// Throws Error if the histories show that the base has an edit which only one of the copies has. The merge
/// would take the other to have undone it.
void expectEarlierThanBoth(const StudyFile& base, const StudyFile& ours, const StudyFile& theirs);

/// The file that the merge makes of ours. It is trusted no more than either copy.
StudyFile mergedFile(const StudyFile& ours, const StudyFile& theirs, const Merge& merge,
                     const QString& author, const QDateTime& now);

} // namespace lopa
