#include "db/study_files/shipped.h"

#include "core/change/draft.h"
#include "core/schema/choices.h"
#include "core/study/library_entry.h"
#include "core/study/proceedings.h"
#include "db/formats/json/json.h"
#include "db/formats/json/study_json.h"
#include "db/import/words/vocabulary.h"
#include "db/io/file_io.h"
#include <QUuid>

namespace lopa {

Study blankStudy()
{
    QStringList warnings;
    return readStudyJson(R"({"format": "lopa-study", "version": 1})", warnings).study;
}

Study newStudy()
{
    Draft draft(blankStudy());
    draft.edit<Rules>(draft.study().rules().id).lastLayerNeedsAssessment = true;
    return withNewIdentity(draft.study());
}

Study withNewIdentity(const Study& study)
{
    Draft draft(study);
    draft.edit<About>(study.about().id).identity = QUuid::createUuid().toString(QUuid::WithoutBraces);
    return draft.study();
}

void markEditedEntries(Study& study)
{
    static const Study shipped = blankStudy();
    const auto published = shipped.all<LibraryEntry>();
    Draft draft(study);
    for (const LibraryEntry& entry : study.all<LibraryEntry>()) {
        const auto same = std::ranges::find(published, entry.key, &LibraryEntry::key);
        if (!entry.edited && same != published.end() && (*same).source == entry.source &&
            (*same).figures() != entry.figures()) {
            draft.edit<LibraryEntry>(entry.id).edited = true;
        }
    }
    study = draft.study();
}

Study exampleStudy()
{
    QStringList warnings;
    return readStudyJson(readBytes(":/example/example.json"), warnings).study;
}

QList<CriteriaPreset> criteriaPresets()
{
    QList<CriteriaPreset> presets;
    for (const QString name : {"standard", "four-level"}) {
        QStringList warnings;
        presets.append(
            {name, readLibraryJson(readBytes(":/library/criteria/" + name + ".json"), warnings).contents});
    }
    return presets;
}

Rules exampleRiskGraph()
{
    QStringList warnings;
    return readLibraryJson(readBytes(":/library/screening/risk-graph.json"), warnings).contents.rules();
}

Rules blankLayerMatrix()
{
    QStringList warnings;
    return readLibraryJson(readBytes(":/library/screening/layer-matrix.json"), warnings).contents.rules();
}

const Guidance& guidance()
{
    static const Guidance shipped = [] {
        const Json root = parseJson(readBytes(":/library/guidance.json"));
        Guidance read;
        for (const Json& hint : root.at("enablers")) {
            const auto kind = static_cast<EnablerKind>(
                choiceByKey(choicesOf<EnablerKind>(), textOf(hint.at("kind"))).index);
            read.enablers.append({kind, textOf(hint.at("name")), textOf(hint.at("advice"))});
        }
        for (const Json& reason : root.at("exclusion_reasons")) {
            const auto fails = std::ranges::find(iplCriteria, textOf(reason.at("fails")), [](Criterion each) {
                return schemaOf<Layer>().field(each).name();
            });
            if (fails == iplCriteria.end()) {
                throw std::logic_error("A stock reason names no IPL criterion.");
            }
            read.exclusionReasons.append({textOf(reason.at("text")), *fails});
        }
        read.libraryNotice = textOf(root.at("library_notice"));
        return read;
    }();
    return shipped;
}

const Lexicon& lexicon()
{
    static const Lexicon shipped{[](const QString& words) { return meaningOf(words).enabler; },
                                 [](const QString& words) { return meaningOf(words).safeguard; },
                                 guidance().exclusionReasons};
    return shipped;
}

} // namespace lopa
