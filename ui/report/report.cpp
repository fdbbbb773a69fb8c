#include "ui/report/report.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/files/file_io.h"
#include "ui/report/sections.h"

#include <QPainter>
#include <QPdfWriter>

namespace lopa {
namespace {

void setReport(Pages& pages, const Study& study, const Results& results)
{
    setSummary(pages, study, results);
    setBasis(pages, study);
    for (const Scenario& scenario : study.all<Scenario>()) {
        setScenarioSheet(pages, study, results, scenario);
    }
    setSafeguards(pages, study, results);
}

void paintReport(QIODevice& file, const Study& study, const Results& results)
{
    QPdfWriter pdf(&file);
    pdf.setResolution(Pages::resolution);
    pdf.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 12, 15, 12}, QPageLayout::Millimeter});
    pdf.setTitle(study.about().title);
    pdf.setCreator("LOPA Workbench " LOPA_VERSION);
    // Set twice: every page says how many there are.
    Pages pages(pdf, study.about().title);
    setReport(pages, study, results);
    QPainter painter(&pdf);
    pages.startPainting(painter);
    setReport(pages, study, results);
    if (!painter.end()) {
        throw Error(Tr::tr("The PDF could not be finished."));
    }
}

} // namespace

void writeReport(const QString& path, const Study& study, const Results& results)
{
    aboutFile(path, [&] {
        if (!path.endsWith(".pdf", Qt::CaseInsensitive)) {
            throw Error(Tr::tr("A report's name must end in .pdf."));
        }
        writeAtomically(path, [&](QIODevice& file) { paintReport(file, study, results); });
    });
}

} // namespace lopa
