#include "ui/paper/pdf_file.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/files/file_io.h"
#include "ui/paper/pdf_navigation.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace lopa {

void printPages(QPagedPaintDevice& device, const Pagination& pages, Progress& progress,
                const std::function<void()>& abort)
{
    QPainter painter;
    if (!painter.begin(&device)) {
        throw Error(Tr::tr("Printing could not be started."));
    }
    // A page's size is rounded to whole points, which is no reason to scale it.
    if (const double scale =
            std::min(device.width() / pages.size.width(), device.height() / pages.size.height());
        std::abs(scale - 1) > 0.005) {
        painter.scale(scale, scale);
    }
    Typesetter type;
    for (size_t i = 0; i < pages.pages.size(); ++i) {
        if (progress.cancelled() && abort) {
            abort();
        }
        progress.step(static_cast<qint64>(i), std::ssize(pages.pages));
        if (i > 0 && !device.newPage()) {
            throw Error(Tr::tr("Page %1 could not be printed.").arg(i + 1));
        }
        paintPage(painter, pages.pages[i], type);
    }
    if (!painter.end()) {
        throw Error(Tr::tr("Printing could not be finished."));
    }
}

void writePdf(const QString& path, const Pagination& pages, Progress& progress)
{
    aboutFile(path, [&] {
        writeAtomically(path, [&](QIODevice& file) {
            QBuffer buffer;
            buffer.open(QIODevice::WriteOnly);
            {
                QPdfWriter pdf(&buffer);
                pdf.setResolution(paperResolution);
                pdf.setPageLayout({pages.paper, QPageLayout::Portrait, {}});
                pdf.setTitle(pages.title);
                pdf.setCreator("LOPA Workbench " LOPA_VERSION);
                printPages(pdf, pages, progress);
            }
            file.write(withNavigation(buffer.data(), pages));
        });
    });
}

} // namespace lopa
