#include "core/review/action_replies.h"

#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

/// By its words, since numbers change. One that has been reworded is no longer what its owner answered.
const Recommendation* actionOf(const Study& study, const ActionReplies::Row& row)
{
    QList<const Recommendation*> alike;
    for (const Recommendation& each : study.all<Recommendation>()) {
        if (row.asSent.startsWith(digestOf(each.text))) {
            if (each.number == row.action) {
                return &each;
            }
            alike << &each;
        }
    }
    return alike.size() == 1 ? alike.front() : nullptr;
}

void keepAsComment(Draft& draft, const Recommendation* action, const ActionReplies::Row& row, Remark remark)
{
    remark.text = Tr::tr("The owner of %1 answered: %2")
                      .arg(row.action, joinFilled({labelOf(row.status), row.resolution}, ". "));
    if (action && !action->owner.isEmpty()) {
        remark.author = action->owner;
    }
    if (std::ranges::count(draft.study().all<Comment>(), remark.text, &Comment::text) == 0) {
        draft.insert(Comment{remark, action ? action->scenarios.value(0) : Id::None});
    }
}

} // namespace

QString asSentText(const Recommendation& recommendation)
{
    return QStringList{digestOf(recommendation.text), keyOf(recommendation.status),
                       digestOf(recommendation.resolution)}
        .join(u' ');
}

QString ActionIntake::text() const
{
    return joinFilled(
        {updated.isEmpty() ? Tr::tr("No action was updated.")
                           : Tr::tr("Updated: %1.").arg(firstFew(updated, 12)),
         clashes.isEmpty()
             ? QString()
             : Tr::tr("These have changed in the study too, so the owner's answer is kept as a comment: %1.")
                   .arg(firstFew(clashes, 12))},
        " ");
}

ActionIntake takeInActions(Draft& draft, const ActionReplies& replies, const Remark& signature)
{
    const Study study = draft.study();
    const auto isKnown = [&study](const ActionReplies::Row& row) { return actionOf(study, row) != nullptr; };
    if (const auto same = replies.study.isSameAs(StudyName::of(study));
        same ? !*same : std::ranges::none_of(replies.rows, isKnown)) {
        throw replies.study.mismatchWith(StudyName::of(study));
    }
    ActionIntake intake;
    for (const ActionReplies::Row& row : replies.rows) {
        const QStringList sent = row.asSent.split(u' ');
        const bool newStatus = keyOf(row.status) != sent.value(1);
        const bool newWords = digestOf(row.resolution) != sent.value(2);
        if (!newStatus && !newWords) {
            continue;
        }
        if (row.status == RecommendationStatus::Rejected && row.resolution.isEmpty()) {
            throw Error(Tr::tr("%1 is rejected with no reason under Resolution.").arg(row.action))
                .at(Tr::tr("Row %1").arg(row.number));
        }
        const Recommendation* own = actionOf(draft.study(), row);
        const bool setsStatus = own && newStatus && own->status != row.status;
        const bool setsWords = own && newWords && digestOf(own->resolution) != digestOf(row.resolution);
        if (!own || (setsStatus && keyOf(own->status) != sent.value(1)) ||
            (setsWords && digestOf(own->resolution) != sent.value(2))) {
            keepAsComment(draft, own ? own : findByName<Recommendation>(study, row.action), row, signature);
            intake.clashes << row.action;
        } else if (setsStatus || setsWords) {
            auto& edited = draft.edit<Recommendation>(own->id);
            edited.status = setsStatus ? row.status : edited.status;
            edited.resolution = setsWords ? row.resolution : edited.resolution;
            intake.updated << edited.number;
            if (setsStatus && row.status == RecommendationStatus::Completed && edited.pfd) {
                draft.note(Tr::tr("%1 gives no credit until it is a safeguard: “Complete…” on the Actions "
                                  "page makes it one.")
                               .arg(edited.number));
            }
        }
    }
    if (!replies.unread.isEmpty()) {
        draft.note(Tr::tr("Only Status and Resolution are read, and other cells were changed too. Look at "
                          "the sheet for: %1.")
                       .arg(firstFew(replies.unread, 12)));
    }
    return intake;
}

} // namespace lopa
