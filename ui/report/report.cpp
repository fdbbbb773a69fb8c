#include "ui/report/report.h"

#include "core/schedule/schedule.h"
#include "core/schema/choices.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/revisions.h"
#include "db/formats/json/study_json.h"
#include "db/study_files/study_files.h"
#include "ui/paper/pdf_file.h"
#include "ui/paper/web_page.h"
#include "ui/paper/word_file.h"
#include "ui/report/choices.h"
#include "ui/report/sections.h"

namespace lopa {
namespace {

QString extractText(const Reported& reported)
{
    const ReportChoices& choices = reported.keep->choices;
    const QString how =
        joinFilled({choices.nodes.join(", "),
                    choices.status == ReportedScenarios::All ? QString() : labelOf(choices.status).toLower(),
                    choices.filter.isEmpty() ? QString() : Tr::tr("with the words “%1”").arg(choices.filter)},
                   "; ");
    return Tr::tr("Extract: %1 of %2 scenarios (%3)")
        .arg(QString::number(reported.scenarios.size()),
             QString::number(reported.study.list(Table::Scenarios).size()), how);
}

void addCover(Composition& report, const Reported& reported, const QString& kind)
{
    const StudyFile& file = reported.keep->file;
    const bool issued = report.stamp.isEmpty();
    QStringList lines{reported.study.about().facility, report.edition,
                      issued ? Tr::tr("Digest %1").arg(file.revisions.back().digest()) : QString(),
                      reported.isExtract() ? extractText(reported) : QString(), report.confidentiality};
    lines.removeAll(QString());
    report.blocks.emplace_back(
        Composition::Cover{kind, report.title, lines, logoImage(reported.keep->choices.logo)});
    const Revision signedFor = issued ? file.revisions.back() : Revision();
    report.heading(Tr::tr("Approvals"));
    report.table(
        {{Tr::tr("Role"), 2}, {Tr::tr("Name"), 4.5}, {Tr::tr("Signature"), 4}, {Tr::tr("Date"), 2}},
        {{{Tr::tr("Issued by")}, {signedFor.author}, {}, {signedFor.time.date().toString(Qt::ISODate)}},
         {{Tr::tr("Checked by")}, {}},
         {{Tr::tr("Approved by")}, {signedFor.approvers}}},
        2);
    QList<Composition::Row> revisions;
    for (const Revision& each : file.revisions) {
        revisions.append(
            {{each.name}, {each.time.date().toString(Qt::ISODate)}, {each.reason}, {each.approvers}});
    }
    report.heading(Tr::tr("Revision history"));
    report.paragraph(revisions.isEmpty() ? Tr::tr("No revision has been issued.") : QString());
    report.table({{Tr::tr("Revision"), 1.3},
                  {Tr::tr("Issued"), 1.7},
                  {Tr::tr("Reason"), 5.5},
                  {Tr::tr("Approved by"), 4}},
                 revisions);
}

Reported reportedOf(const ReportSource& source)
{
    const auto keep = std::make_shared<const ReportSource>(source);
    const Study& study = keep->file.study;
    const Situation situation{study, keep->results, keep->findings, siteNow()};
    Reported reported{situation, keep, chosenScenarios(situation, keep->choices)};
    for (const Id id : reported.isExtract() ? reported.scenarios : reported.scenarios + allEquipment(study)) {
        reported.inScope << id;
        const auto* scenario = reported.isExtract() ? study.find<Scenario>(id) : nullptr;
        for (size_t i = 0; scenario && i < scenario->causes.size(); ++i) {
            reported.inScope << scenario->causes[i].initiator;
            for (const Layer& layer : scenario->causes[i].layers) {
                reported.inScope << layer.safeguard;
            }
        }
    }
    return reported;
}

void addScenarioSections(Composition& report, const Reported& reported)
{
    // Bare worksheets are not a chapter of anything.
    if (!report.blocks.empty()) {
        report.chapter(Tr::tr("Scenario sheets"));
    }
    report.paragraph(reported.scenarios.isEmpty() ? Tr::tr("There is no scenario.") : QString());
    report.sheets(
        reported.scenarios.size(),
        [&reported](qsizetype i) {
            return sheetTitleOf(reported.study.get<Scenario>(reported.scenarios[i]));
        },
        [reported](Composition& into, qsizetype i) {
            addScenarioSection(into, reported, reported.study.get<Scenario>(reported.scenarios[i]),
                               i > 0 && !reported.keep->choices.sharePages);
        });
}

Composition dressed(const Reported& reported)
{
    const Edition edition = editionOf(reported.keep->file, reported.now.date());
    Composition report;
    report.title =
        reported.study.about().title.isEmpty() ? Tr::tr("Untitled study") : reported.study.about().title;
    report.edition = edition.text;
    report.study = StudyName::of(reported.study);
    report.stamp = edition.issued ? QString() : Tr::tr("DRAFT");
    report.confidentiality = reported.keep->choices.confidentiality;
    report.paper = reported.keep->choices.paper;
    return report;
}

Composition composeSpecification(ReportSource source, const IdList& sifs, Progress& progress)
{
    // A specification rests on every scenario, whichever the report is set to show.
    source.choices.nodes.clear();
    source.choices.filter.clear();
    source.choices.status = ReportedScenarios::All;
    const Reported reported = reportedOf(source);
    Composition document = dressed(reported);
    addCover(document, reported, Tr::tr("Safety Requirements Specification"));
    addDoubts(document, source.file);
    document.paragraph(Tr::tr("The headings are an aid to IEC 61511-1 clause 10.3.2, and not the clause "
                              "itself: check them against the standard."),
                       Tone::Muted);
    if (sifs.size() > 1) {
        document.blocks.emplace_back(Composition::PageBreak());
        document.blocks.emplace_back(Composition::Contents());
    }
    for (qsizetype i = 0; i < sifs.size(); ++i) {
        progress.step(i, sifs.size());
        addSpecification(document, reported, reported.study.get<Safeguard>(sifs[i]), true);
    }
    return document;
}

void writeDocument(const QString& path, const std::function<Composition()>& compose, Progress& progress)
{
    const bool forWord = path.endsWith(".docx", Qt::CaseInsensitive);
    if (!forWord && !path.endsWith(".pdf", Qt::CaseInsensitive)) {
        throw Error(Tr::tr("A report's name must end in .pdf or .docx, or for a review copy in .html."))
            .at(path);
    }
    progress.nextStage(0.05);
    Composition report = compose();
    progress.nextStage(0.3);
    if (forWord) {
        report.composeAll(progress);
        progress.nextStage(1);
        writeWordFile(path, report, progress);
        return;
    }
    const Pagination pages = paginate(std::move(report), progress);
    progress.nextStage(1);
    writePdf(path, pages, progress);
}

} // namespace

void addDoubts(Composition& report, const StudyFile& file)
{
    for (const QString& doubt : doubtsAbout(file)) {
        report.paragraph(doubt, Tone::Bad);
    }
}

ReportSource::ReportSource(StudyFile from, ReportChoices chosen)
    : file(std::move(from)), choices(std::move(chosen)), results(file.study),
      findings(file.study, results, file.lastIssued(), siteNow())
{
}

ReportSource::ReportSource(StudyFile from, ReportChoices chosen, Results known, Findings found)
    : file(std::move(from)), choices(std::move(chosen)), results(std::move(known)), findings(std::move(found))
{
}

Composition composeReport(const ReportSource& source, Progress& progress, bool forReview)
{
    Reported reported = reportedOf(source);
    reported.forReview = forReview;
    ReportChoices choices = source.choices;
    if (forReview) {
        choices.cover = choices.summary = choices.scenarios = choices.excluded = choices.findings =
            choices.comments = true;
        choices.landscape = false;
    }
    Composition report = dressed(reported);
    if (choices.cover) {
        addCover(report, reported, Tr::tr("Layer of Protection Analysis"));
    }
    addDoubts(report, source.file);
    if (report.stamp.isEmpty()) {
        addLeftOpen(report, reported);
    }
    if (!report.blocks.empty()) {
        report.blocks.emplace_back(Composition::PageBreak());
    }
    if (reported.isExtract()) {
        report.edition = Tr::tr("Extract. %1").arg(report.edition);
    }
    if (choices.contents) {
        report.blocks.emplace_back(Composition::Contents());
    }
    const QList<std::pair<bool, std::function<void(Composition&, const Reported&)>>> sections{
        {choices.summary, addSummary},
        {choices.recommendations, addRecommendations},
        {choices.recommendations, addWorthAndPlan},
        {choices.basis, addBasis},
        {choices.method, addMethod},
        {choices.scenarios, addScenarioSections},
        {choices.landscape, addLandscapeWorksheet},
        {choices.bowTies, addBowTies},
        {choices.margins, addMargins},
        {choices.experience, addExperience},
        {choices.screening, addScreening},
        {choices.sifs, addSifSections},
        {choices.specifications, addSpecifications},
        {choices.critical, addCriticalList},
        {choices.excluded, addExclusions},
        {choices.findings, addAllFindings},
        {choices.comments, addAllComments},
        {choices.sources, addSources}};
    qint64 done = 0;
    for (const auto& [wanted, add] : sections) {
        progress.step(done++, sections.size());
        if (wanted) {
            add(report, reported);
        }
    }
    if (report.blocks.empty()) {
        throw Error(Tr::tr("No section is chosen, so there is nothing to report."));
    }
    return report;
}

void writeReport(const QString& path, const ReportSource& source, Progress& progress)
{
    if (!path.endsWith(".html", Qt::CaseInsensitive) && !path.endsWith(".htm", Qt::CaseInsensitive)) {
        writeDocument(path, [&] { return composeReport(source, progress); }, progress);
        return;
    }
    progress.nextStage(0.05);
    Composition copy = composeReport(source, progress, true);
    progress.nextStage(0.3);
    copy.composeAll(progress);
    progress.nextStage(1);
    writeWebPage(path, copy, progress);
}

void writeSpecification(const QString& path, const ReportSource& source, IdList sifs, Progress& progress)
{
    if (sifs.isEmpty()) {
        sifs = source.file.study.list(Table::Safeguards).ids();
        sifs.removeIf([&source](Id id) { return !source.file.study.get<Safeguard>(id).isSif(); });
    }
    if (sifs.isEmpty()) {
        throw Error(Tr::tr("The study has no SIF to specify."));
    }
    writeDocument(path, [&] { return composeSpecification(source, sifs, progress); }, progress);
}

} // namespace lopa
