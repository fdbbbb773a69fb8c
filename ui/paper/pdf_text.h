#pragma once

#include "ui/paper/pagination.h"
#include "ui/paper/true_type.h"

namespace lopa {

// Qt places every letter of a PDF by itself, and writing and compressing that was over half of a report's
// time. So a page's fills and its plain text are written here, beneath whatever is left for Qt to paint.

/// The regular and the bold face.
using PdfFaces = std::array<TrueType, 2>;

/// Nothing if they cannot be embedded, and then Qt paints everything.
std::optional<PdfFaces> pdfFaces();

/// For each face, the letter of each glyph that has been used, or 0.
struct UsedGlyphs {
    std::array<std::vector<char16_t>, 2> letters;

    void add(size_t face, quint32 glyph, char16_t letter);
    void add(const UsedGlyphs& others);
};

/// Takes what it can out of the page, and returns it as a stream object.
QByteArray takePlainContents(PaperPage& page, const Pagination& whole, const PdfFaces& faces,
                             Typesetter& type, UsedGlyphs& used);

/// As a page's resources call it.
QByteArray pdfFaceName(size_t face);

/// Returns the font's own object. `add` writes each that it needs, and gives its number.
QByteArray pdfFontObject(const TrueType& font, const std::vector<char16_t>& letters,
                         const std::function<int(const QByteArray&)>& add);

} // namespace lopa
