#pragma once

#include "core/change/draft.h"
#include "core/review/subjects.h"
#include "core/study/review.h"
#include "core/text/error.h"

namespace lopa {

/// A comment on a scenario as it is now.
void addComment(Draft& draft, Id scenario, const Remark& remark);

struct Exclusion;
class Results;
QList<const Comment*> openCommentsOn(const Study& study, const Results& results, const Exclusion& exclusion);

/// The study that a file says it is about.
struct StudyName {
    QString identity;
    QString title;

    static StudyName of(const Study& study);
    /// Nothing if their names cannot tell, and their contents must.
    std::optional<bool> isSameAs(const StudyName& other) const;
    /// "It belongs to the study “A”, and this is “B”."
    Error mismatchWith(const StudyName& own) const;
};

/// What a reviewer saved from a review copy.
struct ReturnedComments {
    struct Item {
        QString key;
        Subject subject;
        Remark remark;
    };

    StudyName study;
    QList<Item> items;
};

struct CommentIntake {
    int added = 0;
    int known = 0;        ///< those that were in the study already
    int changed = 0;      ///< of those added: their subject has changed or gone
    QStringList unplaced; ///< the numbers that they were made on, whose scenarios were not found

    QString text() const;
};

/// Each comes in once. One whose scenario is gone is kept on the study as a whole. Throws Error for another
/// study's.
CommentIntake takeInComments(Draft& draft, const ReturnedComments& returned);

} // namespace lopa
