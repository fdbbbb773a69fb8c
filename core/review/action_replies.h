#pragma once

#include "core/review/comments.h"
#include "core/study/follow_up.h"

namespace lopa {

/// Lets the program tell, when a row comes back, what its owner changed and which recommendation it is.
QString asSentText(const Recommendation& recommendation);

/// A sheet of actions, as its owners sent it back.
struct ActionReplies {
    struct Row {
        int number = 0; ///< in the sheet, from 1
        QString action; ///< the recommendation's number
        QString asSent;
        RecommendationStatus status = RecommendationStatus::Open;
        QString resolution;
    };

    StudyName study;
    QList<Row> rows;
    QStringList unread; ///< the actions in whose rows some other cell was changed or added
};

struct ActionIntake {
    QStringList updated;
    QStringList
        clashes; ///< those that changed in the study too, or are gone: the owner's answer became a comment

    QString text() const;
};

/// Takes each status and resolution that an owner changed. Throws Error, naming the row, or the other study.
ActionIntake takeInActions(Draft& draft, const ActionReplies& replies, const Remark& signature);

} // namespace lopa
