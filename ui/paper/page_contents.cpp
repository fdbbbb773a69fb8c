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

void PageContents::putPath(const QPainterPath& path, const QPen& pen, const QBrush& brush)
{
    const bool strokes = pen.style() != Qt::NoPen;
    const bool fills = brush.style() != Qt::NoBrush;
    if (path.isEmpty() || (!strokes && !fills)) {
        return;
    }
    if (strokes) {
        putPen(pen);
    }
    if (fills) {
        putColor(brush.color(), m_fill, "rg\n");
    }
    QPointF start;
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        const bool last = i + 1 == path.elementCount();
        putFraction(element.x);
        putFraction(element.y);
        if (element.isMoveTo()) {
            start = element;
            put("m ");
        } else if (element.isLineTo()) {
            put("l ");
        } else if (!element.isCurveTo() && !path.elementAt(i - 1).isCurveTo()) {
            // The third of a curve's points.
            put("c ");
        }
        if (!element.isMoveTo() && (last || path.elementAt(i + 1).isMoveTo()) && start == element) {
            put("h ");
        }
    }
    const char* filling = strokes ? "B" : "f";
    put(fills ? filling : "S");
    put(fills && path.fillRule() == Qt::OddEvenFill ? "*\n" : "\n");
}

void PageContents::putPen(const QPen& pen)
{
    if (std::exchange(m_pen, pen) == pen) {
        return;
    }
    putColor(pen.color(), m_stroke, "RG\n");
    putFraction(pen.widthF());
    put("w ");
    // PDF numbers them in these orders.
    static const QList caps{Qt::FlatCap, Qt::RoundCap, Qt::SquareCap};
    static const QList joins{Qt::MiterJoin, Qt::RoundJoin, Qt::BevelJoin};
    put("J ", std::max<qsizetype>(0, caps.indexOf(pen.capStyle())));
    put("j [", std::max<qsizetype>(0, joins.indexOf(pen.joinStyle())));
    for (const double length : pen.dashPattern()) {
        putFraction(length * pen.widthF());
    }
    put("] 0 d\n");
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
    constexpr int perUnit = 1000;
    const auto parts = static_cast<int>(std::lround(std::min(std::abs(number), 1e6) * perUnit));
    bytes += number < 0 ? "-" : "";
    putNumber(parts / perUnit);
    if (int rest = parts % perUnit; rest > 0) {
        bytes.back() = '.';
        for (int place = perUnit / 10; rest > 0; rest %= place, place /= 10) {
            bytes += static_cast<char>('0' + rest / place);
        }
        bytes += ' ';
    }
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
