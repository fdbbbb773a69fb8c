#pragma once

#include "db/io/file_io.h"
#include "ui/paper/pagination.h"
#include "ui/paper/pdf_part.h"
#include "ui/paper/pdf_text.h"

namespace lopa {

/// Some pages: the plain contents of each, if those were taken out, and what was left as Qt painted it.
struct PaintedPart {
    struct Page {
        QByteArray plainContents;
        bool inPdf = false;
    };

    PdfPart pdf;
    std::vector<Page> pages;
    UsedGlyphs used;
};

/// Writes one PDF from parts as they come, so that no more than a part is in memory. It adds the contents'
/// links, the bookmarks and the turn of landscape pages, none of which Qt 6.4 can write.
class PdfStream {
public:
    PdfStream(const Append& append, const Pagination& whole, const std::optional<PdfFaces>& faces);

    /// The next pages.
    void add(const PaintedPart& painted);
    void finish();

private:
    int newObject();
    void write(int number, const QByteArray& body);
    void flush();
    void writePlainPage(size_t page, int contents);
    QString linksOn(size_t page) const;
    QString destinationOf(const Bookmark& bookmark) const;
    int writeOutline();

    const Append& m_append;
    const Pagination& m_whole;
    const std::optional<PdfFaces>& m_faces;
    UsedGlyphs m_used;
    QByteArray m_waiting;
    qint64 m_written = 0;
    std::vector<qint64> m_offsets; ///< by number; 0 for one that is not in use
    size_t m_pagesDone = 0;
    int m_parts = 0;
};

} // namespace lopa
