#include "ui/pages/report/report_page.h"

#include "core/text/tr.h"
#include "ui/document/follow.h"
#include "ui/page/exporting.h"
#include "ui/page/jobs.h"
#include "ui/pages/report/choices_panel.h"
#include "ui/paper/page_preview.h"
#include "ui/paper/pdf_file.h"
#include "ui/style/widgets.h"

#include <QLabel>
#include <QPrinter>
#include <QTimer>
#include <QToolBar>
#include <QVBoxLayout>

namespace lopa {

ReportPage::ReportPage(Context& context, QWidget& commandOwner)
    : Page(context), m_choices(new ChoicesPanel(context)), m_preview(new PagePreview), m_setting(new JobBar),
      m_count(plainLabel({}, "muted"))
{
    m_exports = {
        makeAction(commandOwner, document(),
                   {Tr::tr("Export PDF report…"), QKeySequence::Print, "export", Tr::tr("PDF…")},
                   [this] { exportAs(".pdf", Tr::tr("PDF (*.pdf)")); }),
        makeAction(commandOwner, document(),
                   {Tr::tr("Export the report for Word…"), {}, "report", Tr::tr("Word…")},
                   [this] { exportAs(".docx", Tr::tr("Word document (*.docx)")); }),
        makeAction(commandOwner, document(),
                   {Tr::tr("Export a review copy for any browser…"), {}, "findings", Tr::tr("Review copy…")},
                   [this] { exportAs(".html", Tr::tr("Review copy (*.html)")); }),
        makeAction(commandOwner, document(), {Tr::tr("Print the report…"), {}, "print", Tr::tr("Print…")},
                   [this] { print(); })};
    // Several changes in a row are set only once.
    auto* soon = new QTimer(this);
    soon->setSingleShot(true);
    connect(soon, &QTimer::timeout, this, &ReportPage::preview);
    connect(m_choices, &ChoicesPanel::changed, soon, qOverload<>(&QTimer::start));
    follow(*this, document(), nullptr, [soon] { soon->start(); });
    connect(m_setting, &JobBar::failed, this, [this](const QString& message) {
        m_count->clear();
        m_preview->setPages({}, message);
    });
    connect(m_setting, &JobBar::cancelled, this,
            [this] { m_preview->setPages({}, Tr::tr("The preview was stopped.")); });

    QWidget* pages = stackOf(
        rowOf({{toolBar(Tr::tr("Report commands"), m_exports), 0}, {nullptr, 1}, {m_count, 0}}), m_preview);
    pages->layout()->addWidget(m_setting);
    column(this, 10)->addWidget(rowOf({{m_choices, 0}, {pages, 1}}));
    setFocusProxy(m_choices);
}

ReportSource ReportPage::source() const
{
    const ReportChoices choices = m_choices->choices();
    return {document().file(), choices, results(), document().findings()};
}

void ReportPage::preview()
{
    if (document().inWhatIf()) {
        m_setting->stop();
        m_preview->setPages({}, Tr::tr("Keep or drop the what-if to see the report."));
        return;
    }
    const auto pages = std::make_shared<Pagination>();
    m_setting->startNext(
        Tr::tr("Setting the pages"),
        [pages, from = source()](Progress& progress) {
            progress.nextStage(0.2);
            Composition report = composeReport(from, progress);
            progress.nextStage(1);
            *pages = paginate(std::move(report), progress);
        },
        [this, pages] {
            m_count->setText(counted(std::ssize(pages->pages), Tr::tr("%1 page"), Tr::tr("%1 pages")));
            m_preview->setPages(pages);
        });
}

void ReportPage::exportAs(const QString& suffix, const QString& filter)
{
    exportInBackground(
        context(), Tr::tr("Export the report"), suffix, filter,
        [from = source()](const QString& path, Progress& progress) { writeReport(path, from, progress); });
}

void ReportPage::print()
{
    expectReadyToExport(context());
    const ReportSource from = source();
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageSize(pageSizeOf(from.choices.paper));
    printer->setFullPage(true);
    if (!context().dialogs.setUpPrinter(*printer)) {
        return;
    }
    // Qt's own printing to a file would overwrite anything, and not notice a full disk.
    if (const QString path = printer->outputFileName();
        !path.isEmpty() && printer->outputFormat() == QPrinter::PdfFormat) {
        startExport(context(), path,
                    [from](const QString& to, Progress& progress) { writeReport(to, from, progress); });
        return;
    }
    context().jobs.start(
        Tr::tr("Printing"),
        [printer, from](Progress& progress) {
            const Pagination pages = paginate(composeReport(from, progress), progress);
            progress.nextStage(1);
            printPages(*printer, pages, progress, [&printer] { printer->abort(); });
        },
        [this] { document().tell(Tr::tr("The report has gone to the printer.")); });
}

} // namespace lopa
