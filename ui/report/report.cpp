#include "ui/report/report.h"

#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/files/file_io.h"
#include "ui/report/sections.h"

#include <QPainter>
#include <QPdfWriter>

namespace lopa {
namespace {

void setReport(Pages& pages, const Reported& reported)
{
    setSummary(pages, reported);
    setBasis(pages, reported.study);
    for (const Scenario& scenario : reported.study.all<Scenario>()) {
        setScenarioSheet(pages, reported, scenario);
    }
    setSafeguards(pages, reported.study, reported.results);
}

void paintReport(QIODevice& file, const StudyFile& source)
{
    const Study& study = source.study;
    const Results results(study);
    const Reported reported{source, study, results, {study, results, source.lastIssued(), siteNow().date()}};
    QPdfWriter pdf(&file);
    pdf.setResolution(Pages::resolution);
    pdf.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 12, 15, 12}, QPageLayout::Millimeter});
    pdf.setTitle(study.about().title);
    pdf.setCreator("LOPA Workbench " LOPA_VERSION);
    // Set twice: every page says how many there are.
    Pages pages(pdf, joinFilled({source.frozen ? Tr::tr("Revision %1").arg(source.revisions.back().name)
                                               : Tr::tr("Draft"),
                                 study.about().title},
                                " · "));
    setReport(pages, reported);
    QPainter painter(&pdf);
    pages.startPainting(painter);
    setReport(pages, reported);
    if (!painter.end()) {
        throw Error(Tr::tr("The PDF could not be finished."));
    }
}

} // namespace

void writeReport(const QString& path, const StudyFile& file)
{
    aboutFile(path, [&] {
        if (!path.endsWith(".pdf", Qt::CaseInsensitive)) {
            throw Error(Tr::tr("A report's name must end in .pdf."));
        }
        writeAtomically(path, [&](QIODevice& device) { paintReport(device, file); });
    });
}

} // namespace lopa
