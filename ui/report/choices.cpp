#include "ui/report/choices.h"

#include "core/edits/find_replace.h"
#include "core/schema/choices.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/file_io.h"

#include "core/standing/standing.h"
#include <QBuffer>

namespace lopa {

const QList<Choice>& presets()
{
    static const QList<Choice> all{{"full", Tr::tr("Full report")},
                                   {"summary", Tr::tr("Management summary")},
                                   {"review", Tr::tr("Reviewer's pack")},
                                   {"worksheets", Tr::tr("Bare worksheets")}};
    return all;
}

void applyPreset(ReportChoices& choices, Preset preset)
{
    const bool full = preset == Preset::Full;
    const bool detailed = full || preset == Preset::Review;
    choices.cover = choices.summary = choices.recommendations = preset != Preset::Worksheets;
    choices.contents = choices.method = choices.excluded = choices.findings = choices.sources = choices.sifs =
        choices.comments = choices.margins = choices.experience = choices.bowTies = detailed;
    choices.landscape = false;
    choices.scenarios = preset != Preset::Summary;
    choices.basis = choices.critical = choices.specifications = choices.screening = full;
}

QList<const Field*> sectionFields()
{
    QList<const Field*> fields;
    for (const Field& field : schemaOf<ReportChoices>().fields) {
        if (field.key.starts_with("sections.")) {
            fields << &field;
        }
    }
    return fields;
}

const Field& sectionByKey(const QString& key)
{
    QList<Choice> keys;
    for (const Field* field : sectionFields()) {
        keys.append({field->name().section(u'.', 1), field->label});
    }
    return *sectionFields().at(choiceByKey(keys, key).index);
}

QStringList nodesOf(const Study& study)
{
    QStringList nodes;
    for (const Scenario& scenario : study.all<Scenario>()) {
        nodes << scenario.node;
    }
    nodes.removeDuplicates();
    nodes.removeAll(QString());
    return nodes;
}

IdList chosenScenarios(const Situation& situation, const ReportChoices& choices)
{
    const Study& study = situation.study;
    IdList chosen;
    for (const Scenario& scenario : study.all<Scenario>()) {
        const bool met = classify(situation, scenario) == Standing::Met;
        if ((choices.nodes.isEmpty() || choices.nodes.contains(scenario.node)) &&
            (choices.status == ReportedScenarios::All || met == (choices.status == ReportedScenarios::Met)) &&
            (choices.filter.isEmpty() || containsWords(scenarioWords(study, scenario), choices.filter))) {
            chosen << scenario.id;
        }
    }
    return chosen;
}

QString logoFrom(const QString& path)
{
    constexpr QSize largest(800, 300);
    QImage image;
    aboutFile(path, [&] {
        if (!image.loadFromData(readBytes(path))) {
            throw Error(Tr::tr("This is not a picture that can be read. Use PNG or JPEG."));
        }
    });
    if (image.size().boundedTo(largest) != image.size()) {
        image = image.scaled(largest, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    QBuffer png;
    image.save(&png, "PNG");
    return QString::fromLatin1(png.data().toBase64());
}

QImage logoImage(const QString& logo)
{
    return QImage::fromData(QByteArray::fromBase64(logo.toLatin1()), "PNG");
}

} // namespace lopa
