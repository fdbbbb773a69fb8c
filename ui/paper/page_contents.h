#pragma once

#include "ui/paper/pdf_text.h"

#include <QPainterPath>
#include <QPen>

#include <cmath>
#include <string>

namespace lopa {

/// Four hexadecimal digits.
std::array<char, 4> hexOf(quint32 code);

/// The PDF operators that paint part of a page, in the paper's units.
class PageContents {
public:
    PageContents(const PdfFaces& faces, Typesetter& type, UsedGlyphs& used)
        : m_faces(faces), m_type(type), m_used(used)
    {
    }

    /// For the same file, with nothing in it yet.
    PageContents blank() const { return {m_faces, m_type, m_used}; }

    /// The numbers are rounded.
    template <class... Numbers>
    void put(std::string_view operation, Numbers... numbers)
    {
        (putNumber(static_cast<int>(std::lround(numbers))), ...);
        bytes += operation;
    }

    void putFill(const QRectF& area, const QColor& ink);
    /// The pen and the brush are solid, or none.
    void putPath(const QPainterPath& path, const QPen& pen, const QBrush& brush);
    /// Between BT and ET. False, and nothing is put, for a line that needs another font or shaping.
    bool putLine(const PaperPage::Text& text, double scale = 1);

    std::string bytes;

private:
    void putNumber(int number);
    void putFraction(double number);
    void putPen(const QPen& pen);
    void putColor(const QColor& ink, QColor& present, std::string_view operation);

    const PdfFaces& m_faces;
    Typesetter& m_type;
    UsedGlyphs& m_used;
    Typesetter::PlainLine m_line;
    QColor m_fill;
    QColor m_stroke;
    std::optional<QPen> m_pen;
    std::optional<Face> m_face;
};

} // namespace lopa
