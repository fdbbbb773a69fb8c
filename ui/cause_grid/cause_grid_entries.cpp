#include "ui/cause_grid/cause_grid_entries.h"

#include "core/edits/decisions.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/layer_edits.h"
#include "core/edits/record_edits.h"
#include "core/edits/removal.h"
#include "core/edits/scenario_edits.h"
#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/study/library_entry.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/study_files/shipped.h"
#include "ui/grid/completion.h"

#include "core/edits/layer_syntax.h"
#include "ui/cause_grid/previews.h"
#include <QRegularExpression>

namespace lopa {
namespace {

Suggestions enablerSuggestions(const QString& typed)
{
    Suggestions found;
    for (const EnablerHint& hint : guidance().enablers) {
        const QString text = labelOf(hint.kind) + ", " + hint.name;
        if (containsWords(text, typed)) {
            found.append({text, hint.advice, text + u' ', true});
        }
    }
    return found;
}

/// The register first. Then the library: for a new tag such as "PSV-301", the entries that its letters
/// suggest; for words such as "relief", the entries that have them, under a free tag.
Suggestions layerSuggestions(const Study& study, const QString& typed)
{
    static const QRegularExpression digit(R"(\d)");
    static const QRegularExpression letters(R"(\p{L}{2,})");
    if (typed.contains(u':') || typed.contains(u'[')) {
        return {};
    }
    const bool picking = typed.contains(u'@');
    Suggestions found = picking ? Suggestions() : recordSuggestions(study, Table::Safeguards, typed);
    const QString head = typed.section(u'@', 0, 0).trimmed();
    const bool isTag = picking || (head.contains(digit) && !findByName<LibraryEntry>(study, head));
    QString words = typed.section(u'@', -1);
    if (isTag && !picking) {
        words = letters.match(head).captured();
        if (words.isEmpty() || findByName<Safeguard>(study, head)) {
            return found;
        }
    }
    QHash<QString, QString> freeTags;
    for (Suggestion each : librarySuggestions(study, true, words)) {
        QString tag = head;
        if (!isTag || tag.isEmpty()) {
            const QString keyword = findByName<LibraryEntry>(study, each.text)->keywords.section(u' ', 0, 0);
            const QString prefix = keyword.isEmpty() ? QString("SG") : keyword.toUpper();
            if (!freeTags.contains(prefix)) {
                freeTags.insert(prefix, freeName(study, Table::Safeguards, prefix + "-1"));
            }
            tag = freeTags[prefix];
        }
        each.label = Tr::tr("%1, from %2").arg(tag, each.label);
        each.text = tag + " @" + each.text;
        found << each;
    }
    return found;
}

/// After "x", the reasons that have the typed words.
Suggestions reasonSuggestions(const Study& study, const QString& typed)
{
    static const QRegularExpression excluding(R"(^(x|excluded?)\b:?\s*(?!-))",
                                              QRegularExpression::CaseInsensitiveOption);
    const auto match = excluding.match(typed);
    Suggestions found =
        match.hasMatch() ? exclusionReasons(study, typed.mid(match.capturedEnd())) : Suggestions();
    for (Suggestion& each : found) {
        each.text.prepend("excluded: ");
    }
    return found;
}

} // namespace

CellEntry severityEntry(const Document& document, const Study& study, const Scenario& scenario, Id receptor)
{
    return {.name = Tr::tr("Edit severity"),
            .text = severityText(study, scenario, receptor),
            .hint = Tr::tr("A level, or the scenario's own target: target 1E-4"),
            .listsAll = true,
            .suggest =
                [&document, receptor](const QString& typed) {
                    Suggestions found;
                    for (const Level& level : document.study().get<Receptor>(receptor).levels) {
                        if (level.key.startsWith(typed, Qt::CaseInsensitive) ||
                            (!looksNumeric(typed) && containsWords(level.meaning, typed))) {
                            found.append({Tr::tr("%1: %2 (%3 /yr)")
                                              .arg(level.key, level.meaning,
                                                   orDash(level.tolerable, statedScientific)),
                                          {},
                                          level.key});
                        }
                    }
                    return found;
                },
            .enter = [id = scenario.id, receptor](
                         Draft& draft, const QString& text) { enterSeverity(draft, id, receptor, text); },
            .preview = [id = scenario.id,
                        receptor](const Study& after) { return severityPreview(after, id, receptor); }};
}

CellEntry causeEntry(const Document& document, const Address& row, const Cause* cause)
{
    const auto into = [row](RecordMember member) {
        return [row, member](Draft& draft, const QString& text) {
            enterField(draft, causeOf(draft, row), schemaOf<Cause>().field(member), text);
        };
    };
    return {.name = Tr::tr("Edit cause"),
            .text = cause ? cause->description : QString(),
            .multiline = true,
            .suggest =
                [&document, into](const QString& typed) {
                    Suggestions picks = librarySuggestions(document.study(), false, typed);
                    for (Suggestion& each : picks) {
                        each.enter = into(&Cause::library);
                    }
                    return typed.isEmpty() ? picks
                                           : earlierText(document.study(), Table::Scenarios,
                                                         fieldOf<&Cause::description>(), typed) +
                                                 picks;
                },
            .enter = into(&Cause::description)};
}

CellEntry frequencyEntry(const Document& document, const Study& study, const Address& row, const Cause* cause)
{
    return {.name = Tr::tr("Edit frequency"),
            .text = cause ? frequencyText(study, *cause) : QString(),
            .hint = Tr::tr("Per year: 0.1, 1 in 10 years, or 52 x 0.01. Words search the library."),
            .suggest =
                [&document](const QString& typed) {
                    return looksNumeric(typed)
                               ? Suggestions()
                               : recordSuggestions(document.study(), Table::Initiators, typed) +
                                     librarySuggestions(document.study(), false, typed);
                },
            .enter = [row](Draft& draft,
                           const QString& text) { enterFrequency(draft, causeOf(draft, row), text); },
            .preview = [row](const Study& after) { return frequencyPreview(after, row); }};
}

CellEntry enablerEntry(const Document& document, const Study& study, const Address& row,
                       const Enabler* enabler)
{
    return {.name = enabler ? Tr::tr("Edit enabler") : Tr::tr("Add enabler"),
            .text = enabler ? enablerBrief(*enabler) : QString(),
            .copyText = enabler ? enablerText(study, study.get<Scenario>(row.top), *enabler) : QString(),
            .hint = Tr::tr("A kind and a value, then why: ignition 0.1: classified area"),
            .suggest = enablerSuggestions,
            .enter =
                [row, id = enabler ? enabler->id : Id::None](Draft& draft, const QString& text) {
                    enterEnabler(draft, causeOf(draft, row), id, text, lexicon());
                },
            .preview = [&document,
                        row](const Study& after) { return enablerPreview(document.study(), after, row); }};
}

CellEntry layerEntry(const Document& document, const Study& study, const Address& row, const Layer* layer)
{
    return {.name = layer ? Tr::tr("Edit safeguard") : Tr::tr("Add safeguard"),
            .text = layer ? layerText(study, *layer) : QString(),
            .hint = Tr::tr("A tag and what it is, such as LAH-9 high level alarm. Words search the register "
                           "and the library."),
            .stays = true,
            .suggest =
                [&document, listed = layer != nullptr](const QString& typed) {
                    const Suggestions reasons =
                        listed ? reasonSuggestions(document.study(), typed) : Suggestions();
                    return reasons + layerSuggestions(document.study(), typed);
                },
            .enter =
                [row, id = layer ? layer->id : Id::None](Draft& draft, const QString& text) {
                    enterLayer(draft, causeOf(draft, row), id, text, lexicon());
                },
            .preview = [&document,
                        row](const Study& after) { return layerPreview(document.study(), after, row); }};
}

CellEntry decisionEntry(const Document& document, const Study& study, const Address& row, Id safeguard)
{
    const Layer* layer = layerIn(study, row, safeguard);
    return {
        .name = Tr::tr("Decide on %1").arg(study.get<Safeguard>(safeguard).tag),
        .text = layer ? decisionText(study, *layer) : QString(),
        .hint = Tr::tr("A PFD or a SIL; c to credit, y to credit and confirm, x and a reason to exclude, u "
                       "for undecided, ? to determine it. Then Enter."),
        .stays = true,
        .suggest = [&document](const QString& typed) { return reasonSuggestions(document.study(), typed); },
        .enter = [row, safeguard](Draft& draft,
                                  const QString& text) { decide(draft, row, safeguard, text, lexicon()); },
        .preview = [&document,
                    row](const Study& after) { return layerPreview(document.study(), after, row); }};
}

CellEntry exclusionQuestion(const Document& document, const QList<LayerPlace>& places)
{
    const Layer* layer = layerIn(document.study(), places.front().row, places.front().safeguard);
    const QString what = placesText(document.study(), places);
    return {
        .name = Tr::tr("Exclude %1").arg(what),
        .text = layer && layer->status == LayerStatus::Excluded ? layer->justification : QString(),
        .hint = Tr::tr("Why no credit for %1?").arg(what),
        .multiline = true,
        .listsAll = true,
        .always = true,
        .stays = true,
        .suggest = [&document](const QString& typed) { return exclusionReasons(document.study(), typed); },
        .enter =
            [places](Draft& draft, const QString& text) {
                for (const LayerPlace& each : places) {
                    excludeLayer(draft, each.row, each.safeguard, text, guidance().exclusionReasons);
                }
            }};
}

QString placesText(const Study& study, const QList<LayerPlace>& places)
{
    return places.size() == 1 ? study.get<Safeguard>(places.front().safeguard).tag
                              : Tr::tr("%1 layers").arg(places.size());
}

} // namespace lopa
