#include "core/review/comments.h"

#include "core/analysis/exclusions.h"
#include "core/study/proceedings.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <QRegularExpression>

namespace lopa {
namespace {

/// Whether most of their words are the same.
bool readAlike(const QString& a, const QString& b)
{
    const auto wordsIn = [](const QString& text) {
        static const QRegularExpression gap(R"([^\p{L}\d]+)");
        const QStringList words = text.toLower().split(gap, Qt::SkipEmptyParts);
        return QSet<QString>(words.begin(), words.end());
    };
    return 3 * (wordsIn(a) & wordsIn(b)).size() >= 2 * (wordsIn(a) | wordsIn(b)).size();
}

/// A number may since have gone to another scenario, so it never decides alone: the same consequence does, or
/// two of its number, its causes and a consequence that reads alike.
const Scenario* scenarioOf(const Study& study, const Subject& subject)
{
    const Scenario* best = nullptr;
    int bestRank = 1;
    for (const Scenario& each : study.all<Scenario>()) {
        const bool sameWords = folded(each.consequence) == folded(subject.consequence);
        const std::array signs{
            each.number == subject.scenario, subject.digest.endsWith(outlineDigestOf(each)),
            subject.consequence.isEmpty() || readAlike(each.consequence, subject.consequence)};
        const int rank = static_cast<int>(std::ranges::count(signs, true)) +
                         (sameWords && !subject.consequence.isEmpty() ? 3 : 0) +
                         (sameWords && stillHas(study, each, subject.digest) ? 8 : 0);
        if (rank > bestRank && !subject.scenario.isEmpty()) {
            best = &each;
            bestRank = rank;
        }
    }
    return best;
}

} // namespace

void addComment(Draft& draft, Id scenario, const Remark& remark)
{
    Comment comment{remark, scenario};
    if (const auto* subject = draft.study().find<Scenario>(scenario)) {
        comment.digest = subjectOf(draft.study(), *subject).digest;
    }
    draft.insert(comment);
}

StudyName StudyName::of(const Study& study)
{
    return {study.about().identity, study.about().title};
}

std::optional<bool> StudyName::isSameAs(const StudyName& other) const
{
    if (!identity.isEmpty() && !other.identity.isEmpty()) {
        return identity == other.identity;
    }
    return !title.isEmpty() && folded(title) == folded(other.title) ? std::optional(true) : std::nullopt;
}

Error StudyName::mismatchWith(const StudyName& own) const
{
    const auto named = [](const QString& text) {
        return text.isEmpty() ? Tr::tr("Untitled study") : shortened(text);
    };
    return Error(named(title) == named(own.title)
                     ? Tr::tr("It belongs to another study, which is also called “%1”. Nothing was changed.")
                           .arg(named(title))
                     : Tr::tr("It belongs to another study, “%1”, and this is “%2”. Nothing was changed.")
                           .arg(named(title), named(own.title)));
}

QString CommentIntake::text() const
{
    return joinFilled(
        {counted(added, Tr::tr("%1 comment was taken in."), Tr::tr("%1 comments were taken in.")),
         changed == 0 ? QString() : Tr::tr("The subject of %1 has changed since.").arg(changed),
         unplaced.isEmpty()
             ? QString()
             : Tr::tr("Those on %1 are kept on the study as a whole, since that scenario was not found.")
                   .arg(firstFew(unplaced)),
         known == 0 ? QString()
                    : counted(known, Tr::tr("%1 was here already."), Tr::tr("%1 were here already."))},
        " ");
}

CommentIntake takeInComments(Draft& draft, const ReturnedComments& returned)
{
    const Study study = draft.study();
    const auto isKnown = [&study](const ReturnedComments::Item& each) {
        const Scenario* scenario = scenarioOf(study, each.subject);
        return scenario && stillHas(study, *scenario, each.subject.digest);
    };
    if (const auto same = returned.study.isSameAs(StudyName::of(study));
        same ? !*same : std::ranges::none_of(returned.items, isKnown)) {
        throw returned.study.mismatchWith(StudyName::of(study));
    }
    QSet<QString> keys;
    for (const Comment& each : study.all<Comment>()) {
        keys << each.key;
    }
    CommentIntake intake;
    for (const auto& [key, subject, remark] : returned.items) {
        if (keys.contains(key)) {
            ++intake.known;
            continue;
        }
        keys << key;
        const Scenario* scenario = scenarioOf(study, subject);
        Comment comment{remark, scenario ? scenario->id : Id::None, false, {}, subject.about, subject.digest,
                        key};
        if (!subject.scenario.isEmpty() &&
            (!scenario || folded(scenario->consequence) != folded(subject.consequence))) {
            comment.about = joinFilled(
                {Tr::tr("Made on %1, “%2”").arg(subject.scenario, shortened(subject.consequence, 120)),
                 subject.about},
                ". ");
        }
        if (!scenario && !subject.scenario.isEmpty()) {
            intake.unplaced << subject.scenario;
        }
        ++intake.added;
        intake.changed += hasChangedSince(study, comment) ? 1 : 0;
        draft.insert(comment);
    }
    return intake;
}

QList<const Comment*> openCommentsOn(const Study& study, const Results& results, const Exclusion& exclusion)
{
    QList<const Comment*> found;
    for (const Id id : results.openCommentsOn(exclusion.scenario->id)) {
        if (const auto& each = study.get<Comment>(id); each.about == subjectOf(study, exclusion).about) {
            found << &each;
        }
    }
    return found;
}

} // namespace lopa
