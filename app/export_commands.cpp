#include "app/commands.h"

#include "app/console.h"
#include "core/schema/choices.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/study_files/study_files.h"
#include "ui/report/choices.h"
#include "ui/report/report.h"

#include "core/schema/names.h"

namespace lopa {
namespace {

void setSections(ReportChoices& choices, const QStringList& keys, bool on)
{
    for (const QString& key : keys) {
        sectionByKey(key.trimmed()).set(choices, on);
    }
}

ReportChoices choicesFrom(const ReportArguments& given, const Study& study)
{
    ReportChoices choices = study.reportChoices();
    const auto take = [](const char* name, const QString& text,
                         const std::function<void(const QString&)>& use) {
        if (!text.isNull()) {
            option(name, [&] { use(text); });
        }
    };
    take("--preset", given.preset, [&](const QString& key) {
        applyPreset(choices, static_cast<Preset>(choiceByKey(presets(), key).index));
    });
    option("--with", [&] { setSections(choices, given.with, true); });
    option("--without", [&] { setSections(choices, given.without, false); });
    take("--paper", given.paper, [&](const QString& key) {
        choices.paper = static_cast<Paper>(choiceByKey(choicesOf<Paper>(), key.toLower()).index);
    });
    take("--status", given.status, [&](const QString& key) {
        choices.status =
            static_cast<ReportedScenarios>(choiceByKey(choicesOf<ReportedScenarios>(), key).index);
    });
    choices.sharePages = choices.sharePages || given.sharePages;
    take("--filter", given.filter, [&](const QString& words) { choices.filter = words; });
    take("--confidentiality", given.confidentiality,
         [&](const QString& mark) { choices.confidentiality = mark; });
    take("--logo", given.logo,
         [&](const QString& path) { choices.logo = path.isEmpty() ? QString() : logoFrom(path); });
    for (const QString& node : given.nodes) {
        if (!nodesOf(study).contains(node)) {
            throw Error(
                Tr::tr("The study has no node “%1”. It has: %2.").arg(node, firstFew(nodesOf(study), 12)))
                .at("--node");
        }
        choices.nodes = given.nodes;
    }
    return choices;
}

} // namespace

Exit runConvert(const Arguments& arguments)
{
    checkOutput(arguments);
    const StudyFile file = readForCommand(arguments, Reading::Everything);
    writeStudyFile(arguments.output, file);
    if (file.frozen && isWorkingFile(arguments.output)) {
        warn(Tr::tr("warning: This is revision %1, with no test, failure or bypass since. Ask for verdicts "
                    "in the working study.")
                 .arg(file.revisions.back().name));
    }
    return reportWritten(arguments);
}

Exit runReport(const Arguments& arguments)
{
    checkOutput(arguments);
    const StudyFile file = readForCommand(arguments, Reading::Everything);
    writeReport(arguments.output, ReportSource(file, choicesFrom(arguments.report, file.study)));
    return reportWritten(arguments);
}

Exit runSpecification(const Arguments& arguments)
{
    checkOutput(arguments);
    const StudyFile file = readForCommand(arguments, Reading::Everything);
    IdList sifs;
    for (const QString& tag : arguments.words) {
        const auto* sif = findByName<Safeguard>(file.study, tag);
        if (!sif || !sif->isSif()) {
            throw Error(Tr::tr("The study has no SIF “%1”.").arg(shortened(tag)));
        }
        sifs << sif->id;
    }
    writeSpecification(arguments.output, ReportSource(file, file.study.reportChoices()), sifs);
    return reportWritten(arguments);
}

} // namespace lopa
