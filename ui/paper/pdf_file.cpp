#include "ui/paper/pdf_file.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "ui/paper/pdf_stream.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <future>
#include <span>
#include <thread>

namespace lopa {
namespace {

void paintPages(QPagedPaintDevice& device, const Pagination& whole, size_t from, size_t to, Typesetter& type,
                const std::function<void(PaperPage&)>& beforePage)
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
    for (size_t i = from; i < to; ++i) {
        PaperPage page = whole.pageAt(i, type);
        beforePage(page);
        if (i > from && !device.newPage()) {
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
    QByteArrayList plainContents;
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
            if (faces) {
                plainContents << takePlainContents(page, whole, *faces, type, used);
            }
        });
    }
    PdfPart pdf(buffer.data());
    if (std::cmp_not_equal(pdf.pages().size(), to - from)) {
        throw Error(Tr::tr("A page could not be printed."));
    }

    return {std::move(pdf), plainContents, used};
}

/// Each core paints a part, waits for its turn, and writes it.
void writeParts(const Append& append, const Pagination& whole, Progress& progress)
{
    constexpr size_t leastPagesInAPart = 60;
    constexpr size_t mostPagesInAPart = 250;
    const size_t count = whole.pages.size();
    const size_t cores = std::clamp<size_t>(count / leastPagesInAPart, 1,
                                            std::clamp(std::thread::hardware_concurrency(), 2U, 8U));
    const size_t parts = cores * (1 + count / (cores * mostPagesInAPart));
    const std::optional<PdfFaces> faces = pdfFaces();
    PdfStream stream(append, whole, faces);
    std::atomic<qint64> done = 0;
    std::vector<std::promise<void>> written(parts);
    const auto work = [&](size_t first) {
        size_t part = first;
        try {
            for (Typesetter type; part < parts; part += cores) {
                const PaintedPart made = pdfOf(whole, count * part / parts, count * (part + 1) / parts, faces,
                                               type, [&] { progress.step(done++, std::ssize(whole.pages)); });
                if (part > 0) {
                    written[part - 1].get_future().get();
                }
                stream.add(made);
                written[part].set_value();
            }
        } catch (...) {
            // The failure is passed on to whoever waits for this part.
            written[part].set_exception(std::current_exception());
            throw;
        }
    };
    std::vector<std::future<void>> helpers;
    for (size_t first = 1; first < cores; ++first) {
        helpers.push_back(std::async(std::launch::async, work, first));
    }
    work(0);
    std::ranges::for_each(helpers, &std::future<void>::get);
    stream.finish();
}

} // namespace

void printPages(QPagedPaintDevice& device, const Pagination& pages, Progress& progress,
                const std::function<void()>& abort)
{
    qint64 done = 0;
    Typesetter type;
    paintPages(device, pages, 0, pages.pages.size(), type, [&](const PaperPage&) {
        if (progress.cancelled() && abort) {
            abort();
        }
        progress.step(done++, std::ssize(pages.pages));
    });
}

void writePdf(const QString& path, const Pagination& pages, Progress& progress)
{
    aboutFile(path, [&] {
        writeInPieces(path, [&](const Append& append) { writeParts(append, pages, progress); });
    });
}

} // namespace lopa
