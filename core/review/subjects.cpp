#include "core/review/subjects.h"

#include "core/edits/approval.h"
#include "core/schema/value_text.h"
#include "core/study/library_entry.h"
#include "core/study/review.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <QCryptographicHash>

namespace lopa {
namespace {

/// By its keys, and without defaults, so that neither new wording nor a new field changes a digest.
void addKeyed(QString& text, const Study& study, const Schema& schema, const Record& record)
{
    const auto blank = schema.make();
    for (const Field& field : schema.fields) {
        if (const Value value = field.get(record); value != field.get(*blank)) {
            const auto* choice = std::get_if<ChoiceIndex>(&value);
            text += field.name() + u'=' +
                    (choice ? field.choices->at(choice->index).key : editText(study, field, value)) + u';';
        }
    }
    for (const ChildList& list : schema.children) {
        for (int i = 0; i < list.size(record); ++i) {
            text += u'(';
            addKeyed(text, study, *list.schema, list.at(record, i));
            text += u')';
        }
    }
}

template <class R>
QString keyedText(const Study& study, const R& record)
{
    QString text;
    addKeyed(text, study, schemaOf<R>(), record);
    return text;
}

} // namespace

QString digestOf(const QString& text)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(text.simplified().toUtf8(), QCryptographicHash::Sha256).first(8).toHex());
}

QString outlineDigestOf(const Scenario& scenario)
{
    QString words = scenario.node;
    for (const Cause& cause : scenario.causes) {
        words += u'|' + cause.description;
    }
    return digestOf(words).left(6);
}

Subject subjectOf(const Study& study, const Scenario& scenario)
{
    QString all =
        keyedText(study, substanceOf(scenario)) + orDash(assess(study, scenario).gap, statedScientific);
    for (const Cause& cause : scenario.causes) {
        if (const auto* initiator = study.find<Initiator>(cause.initiator)) {
            all += keyedText(study, substanceOf(*initiator));
        }
        for (const Layer& layer : cause.layers) {
            all += keyedText(study, substanceOf(study.get<Safeguard>(layer.safeguard)));
        }
    }
    for (const Id id : libraryEntriesOf(study, scenario)) {
        all += keyedText(study, study.get<LibraryEntry>(id));
    }
    return {scenario.number, scenario.consequence, {}, digestOf(all) + outlineDigestOf(scenario)};
}

Subject subjectOf(const Study& study, const Exclusion& exclusion)
{
    const Cause& cause = *exclusion.cause;
    const QStringList grounds{
        exclusion.scenario->consequence,           cause.description,
        orDash(cause.availableMinutes, exactText), cause.components.join(u','),
        keyedText(study, *exclusion.layer),        keyedText(study, substanceOf(*exclusion.safeguard))};
    return {exclusion.scenario->number, exclusion.scenario->consequence,
            Tr::tr("The exclusion of %1 from “%2”")
                .arg(exclusion.safeguard->tag, shortened(exclusion.cause->description)),
            digestOf(grounds.join(u'|')) + outlineDigestOf(*exclusion.scenario)};
}

bool stillHas(const Study& study, const Scenario& scenario, const QString& digest)
{
    for (const Cause& cause : scenario.causes) {
        for (const Layer& layer : cause.layers) {
            if (subjectOf(study, {&scenario, &cause, &layer, &study.get<Safeguard>(layer.safeguard)})
                    .digest == digest) {
                return true;
            }
        }
    }
    return subjectOf(study, scenario).digest == digest;
}

bool hasChangedSince(const Study& study, const Comment& comment)
{
    const auto* scenario = study.find<Scenario>(comment.scenario);
    return !comment.digest.isEmpty() && (!scenario || !stillHas(study, *scenario, comment.digest));
}

QString particularsOf(const Study& study, const Comment& comment)
{
    return joinFilled({comment.resolved ? Tr::tr("Resolved") : Tr::tr("Open"),
                       hasChangedSince(study, comment) ? Tr::tr("Its subject has changed since") : QString(),
                       comment.about, comment.author, momentText(comment.time)},
                      " · ");
}

} // namespace lopa
