#include "ui/paper/pdf_file.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/work/parallel.h"
#include "db/io/file_io.h"
#include "ui/paper/pdf_stream.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QScopeGuard>

#include <future>
#include <map>

namespace lopa {
namespace {

/// A page is left out if `beforePage` returns false.
void paintPages(QPagedPaintDevice& device, const Pagination& whole, size_t from, size_t to, Typesetter& type,
                const std::function<bool(PaperPage&)>& beforePage)
{
    const QSizeF size = whole.size;
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error(Tr::tr("Printing could not be started."));
    }
    // A page's size is rounded to whole points, which is no reason to scale it.
    if (const double scale = std::min(device.width() / size.width(), device.height() / size.height());
        std::abs(scale - 1) > 0.005) {
        painter.scale(scale, scale);
    }
    bool begun = false;
    for (size_t i = from; i < to; ++i) {
        PaperPage page = whole.pageAt(i, type);
        if (!beforePage(page)) {
            continue;
        }
        if (std::exchange(begun, true) && !device.newPage()) {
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

PaintedPart pdfOf(const Pagination& whole, size_t from, size_t to, const std::optional<PdfFaces>& faces,
                  Typesetter& type, const std::function<void()>& beforePage)
{
    std::vector<PaintedPart::Page> pages;
    UsedGlyphs used;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setResolution(paperResolution);
        writer.setPageLayout({whole.paper, QPageLayout::Portrait, {}});
        writer.setTitle(whole.title);
        writer.setCreator("LOPA Workbench " LOPA_VERSION);
        paintPages(writer, whole, from, to, type, [&](PaperPage& page) {
            beforePage();
            PaintedPart::Page& made = pages.emplace_back();
            if (faces) {
                made.plainContents = takePlainContents(page, whole, *faces, type, used);
            }
            return made.inPdf = !faces || !page.isBlank();
        });
    }
    PdfPart pdf(buffer.data());
    // Qt makes one page even if it is given none.
    if (pdf.pages().size() !=
        std::max<qsizetype>(1, std::ranges::count(pages, true, &PaintedPart::Page::inPdf))) {
        throw Error(Tr::tr("A page could not be printed."));
    }
    return {std::move(pdf), std::move(pages), used};
}

/// Where each part begins, and the last ends. They shorten towards the end, so that the cores finish
/// together.
std::vector<size_t> boundsOfParts(size_t pages, size_t cores)
{
    // Each part embeds its fonts again, and is held in memory until its turn.
    constexpr size_t leastPages = 60;
    constexpr size_t mostPages = 250;
    std::vector<size_t> bounds{0};
    while (bounds.back() < pages) {
        const size_t left = pages - bounds.back();
        bounds.push_back(bounds.back() + (left < 2 * leastPages
                                              ? left
                                              : std::clamp(left / (2 * cores), leastPages, mostPages)));
    }
    return bounds;
}

/// Each core paints the next part. Whoever finishes the one that is due writes it, and those that waited.
void writeParts(const Append& append, const Pagination& whole, Progress& progress)
{
    const size_t cores = std::clamp<qsizetype>(coreCount(), 2, 8);
    const std::vector<size_t> bounds = boundsOfParts(whole.pages.size(), cores);
    const size_t parts = bounds.size() - 1;
    const std::optional<PdfFaces> faces = pdfFaces();
    PdfStream stream(append, whole, faces);
    std::atomic<qint64> done = 0;
    std::atomic<size_t> next = 0;
    std::mutex writing;
    std::map<size_t, PaintedPart> waiting;
    size_t due = 0;
    const auto work = [&] {
        const auto stopOthers = qScopeGuard([&] { next = parts; });
        Typesetter type(whole.shapes);
        for (size_t part = next++; part < parts; part = next++) {
            PaintedPart made = pdfOf(whole, bounds[part], bounds[part + 1], faces, type,
                                     [&] { progress.step(done++, std::ssize(whole.pages)); });
            const std::scoped_lock lock(writing);
            waiting.emplace(part, std::move(made));
            while (const auto first = waiting.extract(due)) {
                stream.add(first.mapped());
                ++due;
            }
        }
    };
    std::vector<std::future<void>> helpers;
    for (size_t i = 1; i < std::min(cores, parts); ++i) {
        helpers.push_back(std::async(std::launch::async, work));
    }
    work();
    std::ranges::for_each(helpers, &std::future<void>::get);
    stream.finish();
}

} // namespace

void printPages(QPagedPaintDevice& device, const Pagination& pages, Progress& progress,
                const std::function<void()>& abort)
{
    qint64 done = 0;
    Typesetter type(pages.shapes);
    paintPages(device, pages, 0, pages.pages.size(), type, [&](const PaperPage&) {
        if (progress.cancelled() && abort) {
            abort();
        }
        progress.step(done++, std::ssize(pages.pages));
        return true;
    });
}

void writePdf(const QString& path, const Pagination& pages, Progress& progress)
{
    aboutFile(path, [&] {
        writeInPieces(path, [&](const Append& append) { writeParts(append, pages, progress); });
    });
}

} // namespace lopa
