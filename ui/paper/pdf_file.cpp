#include "ui/paper/pdf_file.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "ui/paper/pdf_navigation.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <future>
#include <span>
#include <thread>

namespace lopa {
namespace {

void paintPages(QPagedPaintDevice& device, QSizeF size, std::span<const PaperPage> pages,
                const std::function<void()>& beforePage)
{
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error(Tr::tr("Printing could not be started."));
    }
    // A page's size is rounded to whole points, which is no reason to scale it.
    if (const double scale = std::min(device.width() / size.width(), device.height() / size.height());
        std::abs(scale - 1) > 0.005) {
        painter.scale(scale, scale);
    }
    Typesetter type;
    for (const PaperPage& page : pages) {
        beforePage();
        if (&page != pages.data() && !device.newPage()) {
            throw Error(Tr::tr("A page could not be printed."));
        }
        // Every sheet of paper is upright. A landscape page is painted on its side, and a viewer is told to
        // turn it.
        painter.save();
        if (page.landscape) {
            painter.translate(0, size.height());
            painter.rotate(-90);
        }
        paintPage(painter, page, type);
        painter.restore();
    }
    if (!painter.end()) {
        throw Error(Tr::tr("Printing could not be finished."));
    }
}

PdfUpdate pdfOf(const Pagination& whole, std::span<const PaperPage> pages,
                const std::function<void()>& beforePage)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setResolution(paperResolution);
        writer.setPageLayout({whole.paper, QPageLayout::Portrait, {}});
        writer.setTitle(whole.title);
        writer.setCreator("LOPA Workbench " LOPA_VERSION);
        paintPages(writer, whole.size, pages, beforePage);
    }
    PdfUpdate pdf(buffer.data());
    if (pdf.pages().size() != std::ssize(pages)) {
        throw Error(Tr::tr("A page could not be printed."));
    }
    pdf.nameIdeographs();
    return pdf;
}

/// A long report is written in parts, one to a core.
QByteArray pdfOf(const Pagination& whole, Progress& progress)
{
    constexpr size_t leastPagesInAPart = 60;
    const size_t count = whole.pages.size();
    const size_t parts = std::clamp<size_t>(count / leastPagesInAPart, 1,
                                            std::clamp(std::thread::hardware_concurrency(), 2U, 8U));
    std::atomic<qint64> done = 0;
    const auto write = [&](size_t part) {
        const size_t from = count * part / parts;
        return pdfOf(whole, std::span(whole.pages).subspan(from, count * (part + 1) / parts - from),
                     [&] { progress.step(done++, std::ssize(whole.pages)); });
    };
    std::vector<std::future<PdfUpdate>> later;
    for (size_t part = 1; part < parts; ++part) {
        later.push_back(std::async(std::launch::async, write, part));
    }
    PdfUpdate pdf = write(0);
    for (std::future<PdfUpdate>& part : later) {
        pdf.join(part.get());
    }
    addNavigation(pdf, whole);
    return std::move(pdf).finish();
}

} // namespace

void printPages(QPagedPaintDevice& device, const Pagination& pages, Progress& progress,
                const std::function<void()>& abort)
{
    qint64 done = 0;
    paintPages(device, pages.size, pages.pages, [&] {
        if (progress.cancelled() && abort) {
            abort();
        }
        progress.step(done++, std::ssize(pages.pages));
    });
}

void writePdf(const QString& path, const Pagination& pages, Progress& progress)
{
    aboutFile(path, [&] { writeAtomically(path, [&] { return pdfOf(pages, progress); }); });
}

} // namespace lopa
