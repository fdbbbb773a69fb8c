#include "ui/paper/page_contents.h"

#include <charconv>

namespace lopa {

std::array<char, 4> hexOf(quint32 code)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    return {digits[code >> 12U & 15U], digits[code >> 8U & 15U], digits[code >> 4U & 15U],
            digits[code & 15U]};
}

void PageContents::putFill(const QRectF& area, const QColor& ink)
{
    putColor(ink, m_fill, "rg\n");
    put("re f\n", area.left(), area.top(), area.width(), area.height());
}

void PageContents::putRule(const QLineF& segment, const QPen& pen)
{
    putColor(pen.color(), m_stroke, "RG\n");
    putFraction(pen.widthF());
    // Square ends, as a QPen has.
    put("w 2 J [");
    for (const double length : pen.dashPattern()) {
        putFraction(length * pen.widthF());
    }
    put("] 0 d ");
    put("m ", segment.x1(), segment.y1());
    put("l S\n", segment.x2(), segment.y2());
}

bool PageContents::putLine(const PaperPage::Text& text, double scale)
{
    if (!m_type.setPlain(text.text, text.face, m_line)) {
        return false;
    }
    if (m_line.glyphs.isEmpty()) {
        return true;
    }
    const size_t face = isBold(text.face) ? 1 : 0;
    const int size = sizeOf(text.face);
    putColor(text.ink, m_fill, "rg\n");
    if (std::exchange(m_face, text.face) != text.face) {
        bytes += pdfFaceName(face).toStdString() + ' ';
        put("Tf\n", size);
    }
    putFraction(scale);
    put("0 0 ");
    putFraction(-scale);
    put("Tm [<", text.baseline.x(), text.baseline.y());
    // The reader moves on by each glyph's own width, so only kerning needs saying.
    constexpr int unseen = 6;
    int pen = 0;
    for (qsizetype i = 0; i < m_line.glyphs.size(); ++i) {
        if (const int wanted = qRound(m_line.offsets[i] * 1000 / size); std::abs(pen - wanted) > unseen) {
            put(">");
            put("<", pen - wanted);
            pen = wanted;
        }
        bytes.append(hexOf(m_line.glyphs[i]).data(), 4);
        pen += m_faces.at(face).advanceOf(m_line.glyphs[i]);
        m_used.add(face, m_line.glyphs[i], m_line.letters[i]);
    }
    put(">] TJ\n");
    return true;
}

void PageContents::putNumber(int number)
{
    std::array<char, 16> digits{};
    bytes.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr)
        .push_back(' ');
}

void PageContents::putFraction(double number)
{
    std::array<char, 32> digits{};
    const auto [end, error] = std::to_chars(digits.data(), digits.data() + digits.size(),
                                            std::round(number * 1000) / 1000, std::chars_format::fixed);
    bytes.append(digits.data(), end).push_back(' ');
}

void PageContents::putColor(const QColor& ink, QColor& present, std::string_view operation)
{
    if (std::exchange(present, ink) != ink) {
        for (const float part : {ink.redF(), ink.greenF(), ink.blueF()}) {
            putFraction(part);
        }
        put(operation);
    }
}

} // namespace lopa
