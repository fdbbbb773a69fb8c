#include "ui/style/marks.h"

#include <QHash>
#include <QPainter>

namespace lopa {

StatusMark markOf(Standing standing)
{
    switch (standing) {
    case Standing::Gap:
        return {Mark::Triangle, Tone::Bad};
    case Standing::Impaired:
        return {Mark::Diamond, Tone::Bad};
    case Standing::Doubtful:
        return {Mark::Diamond, Tone::Warning};
    case Standing::Met:
        return {Mark::Disc, Tone::Good};
    case Standing::Incomplete:
        break;
    }
    return {Mark::Ring, Tone::Warning};
}

StatusMark markOf(LayerStatus status)
{
    static constexpr std::array<StatusMark, 3> all{
        {{Mark::Ring, Tone::Warning}, {Mark::Tick, Tone::Good}, {Mark::Cross, Tone::Muted}}};
    return all.at(static_cast<size_t>(status));
}

void paintMark(QPainter& painter, const QRectF& square, Mark mark, const QColor& ink)
{
    if (mark == Mark::None) {
        return;
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    // Shapes are given on a grid from -10 to 10.
    painter.translate(square.center());
    painter.scale(square.width() / 20, square.height() / 20);
    painter.setPen(QPen(ink, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(Qt::NoBrush);
    if (mark == Mark::Box || mark == Mark::TickedBox || mark == Mark::CrossedBox) {
        painter.save();
        painter.setPen(QPen(ink, 1.8));
        painter.drawRoundedRect(QRectF(-11, -11, 22, 22), 4, 4);
        painter.restore();
        painter.scale(0.75, 0.75);
    }
    switch (mark) {
    case Mark::Tick:
    case Mark::TickedBox:
        painter.drawPolyline(QPolygonF({{-8, 1}, {-3, 6}, {8, -6}}));
        break;
    case Mark::Cross:
    case Mark::CrossedBox:
        painter.drawLines(QList<QLineF>{{-6, -6, 6, 6}, {6, -6, -6, 6}});
        break;
    case Mark::Disc:
        painter.setBrush(ink);
        [[fallthrough]];
    case Mark::Ring:
        painter.drawEllipse(QPointF(), 7, 7);
        break;
    case Mark::Triangle:
        painter.setBrush(ink);
        painter.drawPolygon(QPolygonF({{0, -7}, {8, 7}, {-8, 7}}));
        break;
    case Mark::Diamond:
        painter.setBrush(ink);
        painter.drawPolygon(QPolygonF({{0, -8}, {8, 0}, {0, 8}, {-8, 0}}));
        break;
    case Mark::Open:
        painter.drawPolyline(QPolygonF({{-7, -3}, {0, 4}, {7, -3}}));
        break;
    case Mark::Shut:
        painter.drawPolyline(QPolygonF({{-3, -7}, {4, 0}, {-3, 7}}));
        break;
    case Mark::Box:
    case Mark::None:
        break;
    }
    painter.restore();
}

QString signOf(Mark mark)
{
    static const QHash<Mark, QString> signs{{Mark::Tick, "✓ "},     {Mark::Cross, "✗ "},
                                            {Mark::Ring, "○ "},     {Mark::Disc, "● "},
                                            {Mark::Triangle, "▲ "}, {Mark::Diamond, "◆ "}};
    return signs.value(mark);
}

} // namespace lopa
