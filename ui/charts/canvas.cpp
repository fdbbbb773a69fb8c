#include "ui/charts/canvas.h"

#include "ui/style/text_surface.h"
#include "ui/style/wrap.h"

#include <QCache>

namespace lopa {

Canvas::Canvas(QPainter& painter, const Colors& colors)
    : painter(painter), colors(colors), line(QFontMetricsF(painter.font(), painter.device()).height()),
      m_metrics(painter.font(), painter.device()),
      m_face(painter.font().key() + QString::number(m_metrics.fontDpi()))
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
}

double Canvas::widthOf(const QString& words) const
{
    // A report has thousands of charts, and most of their labels recur.
    constexpr qsizetype mostLabels = 2000;
    thread_local QCache<std::pair<QString, QString>, double> widths(mostLabels);
    if (const double* known = widths.object({m_face, words})) {
        return *known;
    }
    const double width = m_metrics.horizontalAdvance(words);
    widths.insert({m_face, words}, new double(width));
    return width;
}

void Canvas::text(const QRectF& box, const QString& words, const QColor& ink, Qt::Alignment alignment) const
{
    if (words.isEmpty()) {
        return;
    }
    const QString shown = words.simplified();
    const double wide = widthOf(shown);
    const bool fits = wide + line / 8 <= box.width();
    const double scale = fits ? 1 : std::max(box.width() / (wide + line / 8), 0.72);
    const QString cut = fits ? shown : m_metrics.elidedText(shown, Qt::ElideRight, box.width() / scale);
    const double spare =
        alignment.testFlag(Qt::AlignLeft) ? 0 : box.width() - scale * (fits ? wide : widthOf(cut));
    QPointF baseline(box.left() + (alignment.testFlag(Qt::AlignRight) ? spare : spare / 2),
                     box.center().y() + scale * (m_metrics.ascent() - line / 2));
    painter.setPen(ink);
    if (!fits) {
        painter.save();
        painter.translate(std::exchange(baseline, {}));
        painter.scale(scale, scale);
    }
    if (auto* surface = dynamic_cast<TextSurface*>(painter.device())) {
        surface->putText(baseline, cut);
    } else {
        painter.drawText(baseline, cut);
    }
    if (!fits) {
        painter.restore();
    }
}

void Canvas::paragraph(const QRectF& box, const QString& words, const QColor& ink) const
{
    constexpr qsizetype longest = 400;
    const double pitch = 0.9 * line;
    const QString shown = words.left(longest).simplified();
    // Wrapping measures the font as the screen would show it.
    const double onScreen = QFontMetricsF(painter.font()).height() / line;
    // A word that is a little too wide is set smaller, and not broken.
    double widest = 0;
    for (const QString& word : shown.split(u' ')) {
        widest = std::max(widest, widthOf(word) + line / 8);
    }
    const auto linesAt = [&](double scale) {
        return wrapLines(
            shown, painter.font(),
            std::max(box.width() / scale - line / 4, widest < 1.35 * box.width() / scale ? widest : 0) *
                onScreen);
    };
    const auto roomAt = [&](double scale) {
        return std::max<qsizetype>(1, static_cast<qsizetype>(box.height() / (scale * pitch)));
    };
    const double scale = linesAt(1).size() <= roomAt(1) ? 1 : 0.8;
    QStringList lines = linesAt(scale);
    if (const qsizetype room = roomAt(scale); lines.size() > room) {
        lines = lines.first(room - 1) << m_metrics.elidedText(lines.mid(room - 1).join(u' '), Qt::ElideRight,
                                                              box.width() / scale - line / 4);
    }
    painter.save();
    painter.translate(box.center());
    painter.scale(scale, scale);
    double top = -pitch * static_cast<double>(lines.size()) / 2;
    for (const QString& each : std::as_const(lines)) {
        text({-box.width() / scale / 2, top, box.width() / scale, pitch}, each, ink);
        top += pitch;
    }
    painter.restore();
}

void Canvas::rule(const QLineF& segment, const QColor& ink, double weight, Qt::PenStyle style) const
{
    painter.setPen(QPen(ink, weight * line / 18, style));
    painter.drawLine(segment);
}

} // namespace lopa
