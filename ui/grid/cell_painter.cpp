#include "ui/grid/cell_painter.h"

#include "ui/style/theme.h"
#include "ui/style/wrap.h"

#include <QFontMetrics>
#include <QPainter>

namespace lopa {
namespace {

constexpr double metresPerInch = 0.0254;
constexpr qsizetype mostCached = 5000;
/// In points, and a little over a large screen.
constexpr qsizetype mostCachedArea = 2'500'000;

bool isOneLine(QStringView text)
{
    return !text.isEmpty() && text.trimmed().size() == text.size() &&
           std::ranges::none_of(text, [](QChar c) { return c != u' ' && c.isSpace(); });
}

/// On two lines, 120000 would read as 12000.
bool isOneFigure(const CellLook& look)
{
    return look.numeric && isOneLine(look.text) && !look.text.contains(u' ');
}

} // namespace

CellPainter::CellPainter(const QFont& font)
    : m_font(font), m_bold(scaledFont(font, 1, true)), m_detail(scaledFont(font, 0.88)),
      m_em(QFontInfo(font).pixelSize()), m_spacing(QFontMetrics(m_font).height()),
      m_detailSpacing(QFontMetrics(m_detail).height()),
      m_painted(std::make_shared<QCache<Appearance, QImage>>(mostCachedArea))
{
}

int CellPainter::lineHeight() const
{
    return m_spacing + 2 * padding();
}

const QFont& CellPainter::fontOf(Face face) const
{
    if (face == Face::Detail) {
        return m_detail;
    }
    return face == Face::Bold ? m_bold : m_font;
}

int CellPainter::spacingOf(Face face) const
{
    return face == Face::Detail ? m_detailSpacing : m_spacing;
}

int CellPainter::indentOf(const CellLook& look) const
{
    return look.mark == Mark::None ? 0 : m_em * 5 / 4;
}

QRect CellPainter::markRect(const QRect& rect) const
{
    const int side = m_em * 4 / 5;
    return {rect.left() + padding() + 3, rect.top() + padding() + (m_spacing - side + 1) / 2, side, side};
}

const QStringList& CellPainter::wrapped(const QString& text, Face face, int width) const
{
    constexpr qsizetype mostShown = 4000;
    const std::pair key(text, width * 3 + static_cast<int>(face));
    if (const auto found = m_lines.constFind(key); found != m_lines.cend()) {
        return *found;
    }
    if (m_lines.size() > mostCached) {
        m_lines.clear();
    }
    // Most texts are short, and measuring one this way also shapes it for painting.
    if (text.size() * m_em / 3 < width && isOneLine(text) && shaped(text, face).size().width() <= width) {
        return m_lines[key] = {text};
    }
    return m_lines[key] = wrapLines(text.left(mostShown), fontOf(face), std::max(width, m_em));
}

QString CellPainter::elided(const QString& text, Face face, int width) const
{
    if (m_elided.size() > mostCached) {
        m_elided.clear();
    }
    QString& line = m_elided[{text, width * 3 + static_cast<int>(face)}];
    if (line.isEmpty()) {
        line = QFontMetrics(fontOf(face)).elidedText(text, Qt::ElideRight, width);
    }
    return line;
}

const QStaticText& CellPainter::shaped(const QString& line, Face face) const
{
    if (m_shaped.size() > mostCached) {
        m_shaped.clear();
    }
    QStaticText& text = m_shaped[{line, static_cast<int>(face)}];
    if (text.text().isEmpty()) {
        text.setTextFormat(Qt::PlainText);
        text.setText(line);
        text.prepare({}, fontOf(face));
    }
    return text;
}

/// Smoothing a mark's outline costs more than a line of text, so each is drawn once and copied.
void CellPainter::paintStamp(QPainter& painter, const QRect& rect, Mark mark, const QColor& ink) const
{
    constexpr int margin = 2;
    if (mark == Mark::None) {
        return;
    }
    const double ratio = painter.device()->devicePixelRatio();
    QPixmap& stamp = m_stamps[{ink.rgba(), rect.width() * 256 + static_cast<int>(mark)}];
    if (stamp.isNull() || stamp.devicePixelRatio() != ratio) {
        stamp = QPixmap(rect.size().grownBy({margin, margin, margin, margin}) * ratio);
        stamp.setDevicePixelRatio(ratio);
        stamp.fill(Qt::transparent);
        QPainter own(&stamp);
        paintMark(own, QRect({margin, margin}, rect.size()), mark, ink);
    }
    painter.drawPixmap(rect.topLeft() - QPoint(margin, margin), stamp);
}

int CellPainter::naturalWidth(const CellLook& look) const
{
    const auto widthOf = [this](const QString& text, Face face) {
        return qCeil(shaped(text, face).size().width());
    };
    const int text = indentOf(look) + widthOf(look.text, look.bold ? Face::Bold : Face::Plain);
    return std::max(text, widthOf(look.detail, Face::Detail)) + 2 * (padding() + 2);
}

int CellPainter::height(const CellLook& look, int width) const
{
    const int room = width - 2 * (padding() + 2);
    const auto lines =
        isOneFigure(look)
            ? 1
            : wrapped(look.text, look.bold ? Face::Bold : Face::Plain, room - indentOf(look)).size();
    const auto details =
        std::min<qsizetype>(look.mostDetailLines, wrapped(look.detail, Face::Detail, room).size());
    return static_cast<int>(std::max<qsizetype>(lines, 1) * m_spacing + details * m_detailSpacing) +
           2 * padding() + 1;
}

int CellPainter::paintLines(QPainter& painter, const QRect& room, const QString& text, Face face,
                            bool alignRight, int mostLines) const
{
    if (text.isEmpty()) {
        return 0;
    }
    const QStringList& lines = wrapped(text, face, room.width());
    const int spacing = spacingOf(face);
    const int count = std::min({static_cast<int>(lines.size()), mostLines, room.height() / spacing});
    if (count <= 0) {
        return 0;
    }
    if (painter.font() != fontOf(face)) {
        painter.setFont(fontOf(face));
    }
    for (int i = 0; i < count; ++i) {
        const bool cut = i == count - 1 && count < lines.size();
        const QString line =
            cut ? elided(lines[i] + u' ' + lines[i + 1] + u'…', face, room.width()) : lines[i];
        const QStaticText& shown = shaped(line, face);
        painter.drawStaticText(alignRight ? room.right() + 1 - qRound(shown.size().width()) : room.left(),
                               room.top() + i * spacing, shown);
    }
    return count * spacing;
}

void CellPainter::paintFilled(QPainter& painter, const QRect& rect, const CellLook& look,
                              const QColor& background, const Colors& colors) const
{
    const double ratio = painter.device()->devicePixelRatio();
    const qsizetype area = qsizetype{rect.width()} * rect.height();
    // At 150 % a cell may start between two pixels, where a copy would be blurred.
    if (ratio != std::round(ratio) || area <= 0 || area > mostCachedArea / 10) {
        painter.fillRect(rect, background);
        paint(painter, rect, look, colors);
        return;
    }
    Appearance cell{look, rect.size(), background.rgba(), &colors, qRound(ratio)};
    cell.look.tip.clear();
    QImage* image = m_painted->object(cell);
    if (!image) {
        image = new QImage(rect.size() * cell.pixelRatio, QImage::Format_RGB32);
        image->setDevicePixelRatio(ratio);
        image->setDotsPerMeterX(qRound(painter.device()->logicalDpiX() / metresPerInch));
        image->setDotsPerMeterY(qRound(painter.device()->logicalDpiY() / metresPerInch));
        image->fill(background);
        QPainter own(image);
        paint(own, {{}, rect.size()}, look, colors);
        m_painted->insert(cell, image, area);
    }
    painter.drawImage(rect.topLeft(), *image);
}

void CellPainter::paint(QPainter& painter, const QRect& rect, const CellLook& look,
                        const Colors& colors) const
{
    const QRect room = rect.adjusted(padding() + 2, padding(), -padding() - 2, 0);
    const QColor ink = look.prompt ? colors.faint : colors.ink(look.tone);
    paintStamp(painter, markRect(rect), look.mark, ink);
    const int side = qRound(m_em * 0.62);
    paintStamp(painter, {rect.right() - side - 2, rect.top() + 2, side, side}, look.flag.mark,
               colors.ink(look.flag.tone));
    painter.setPen(ink);
    const Face face = look.bold ? Face::Bold : Face::Plain;
    const QRect line = room.adjusted(indentOf(look), 0, 0, 0);
    const int wanted = isOneFigure(look) ? qCeil(shaped(look.text, face).size().width()) : 0;
    const bool narrowed = line.width() > 0 && wanted > line.width();
    if (narrowed) {
        painter.save();
        painter.translate(line.left(), 0);
        painter.scale(static_cast<double>(line.width()) / wanted, 1);
        painter.setFont(fontOf(face));
        painter.drawText(QRect(0, line.top(), wanted, m_spacing), Qt::TextSingleLine, look.text);
        painter.restore();
    }
    const int used = narrowed ? m_spacing : paintLines(painter, line, look.text, face, look.numeric, INT_MAX);
    if (look.detail.isEmpty()) {
        return;
    }
    painter.setPen(colors.muted);
    paintLines(painter, room.adjusted(0, std::max(used, m_spacing), 0, 0), look.detail, Face::Detail,
               look.numeric, look.mostDetailLines);
}

} // namespace lopa
