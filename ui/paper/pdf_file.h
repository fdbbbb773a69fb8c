#pragma once

#include "ui/paper/pagination.h"

class QPagedPaintDevice;

namespace lopa {

/// On a printer, scaled to its page. `abort` drops the pages so far, if it is cancelled.
/// Throws Error.
void printPages(QPagedPaintDevice& device, const Pagination& pages, Progress& progress,
                const std::function<void()>& abort = {});
/// The file appears whole or not at all. Throws Error, naming the file.
void writePdf(const QString& path, const Pagination& pages, Progress& progress = Progress::unwatched());

} // namespace lopa
