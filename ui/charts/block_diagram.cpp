#include "ui/charts/block_diagram.h"

#include "core/sif/sif_design.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

#include <QPainter>

namespace lopa {
namespace {

void paintChannels(QPainter& painter, const QRectF& room, Vote vote, const QColor& fill, const Colors& colors)
{
    const double line = painter.fontMetrics().height();
    const double pitch = std::min(room.height() / vote.channels, 1.4 * line);
    const double middle = room.center().y();
    const double split = room.left() + room.width() * 0.14;
    const double join = room.left() + room.width() * 0.58;
    const QRectF voter(join + line / 2, middle - 0.65 * line,
                       std::min(2.8 * line, room.right() - join - line), 1.3 * line);
    painter.setPen(QPen(colors.muted, 1.2));
    painter.drawLines(
        QList<QLineF>{{room.left(), middle, split, middle}, {join, middle, room.right(), middle}});
    for (int i = 0; i < vote.channels; ++i) {
        const double y = middle + (i - (vote.channels - 1) / 2.0) * pitch;
        painter.drawPolyline(QPolygonF({{split, middle}, {split, y}, {join, y}, {join, middle}}));
        painter.setBrush(fill);
        painter.drawRoundedRect(
            QRectF(QPointF(split + line / 2, y - pitch * 0.38), QPointF(join - line / 2, y + pitch * 0.38)),
            3, 3);
    }
    painter.setBrush(colors.surface);
    painter.drawRoundedRect(voter, voter.height() / 2, voter.height() / 2);
    painter.setPen(colors.text);
    painter.drawText(voter, Qt::AlignCenter, QString("%1oo%2").arg(vote.needed).arg(vote.channels));
}

} // namespace

void paintBlockDiagram(QPainter& painter, const QRectF& room, const Safeguard& safeguard, Id chosen,
                       const Colors& colors)
{
    painter.setRenderHint(QPainter::Antialiasing);
    const double line = painter.fontMetrics().height();
    QRectF slot(room.topLeft(),
                QSizeF(room.width() / static_cast<double>(safeguard.design.size()), room.height()));
    const auto caption = [&](const QString& text, Qt::Alignment side, const QColor& ink) {
        painter.setPen(ink);
        painter.drawText(
            slot, Qt::AlignHCenter | side,
            painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(slot.width()) - 4));
    };
    for (const Subsystem& subsystem : safeguard.design) {
        const auto result = evaluate(subsystem, safeguard.testIntervalYears);
        const auto share = shareOf(safeguard, subsystem);
        paintChannels(painter, slot.adjusted(0, line + 2, 0, -line - 2), subsystem.vote,
                      subsystem.id == chosen ? colors.selection : colors.window, colors);
        caption(subsystemName(safeguard, subsystem), Qt::AlignTop, colors.text);
        if (result) {
            caption(scientific(result->pfd) +
                        (share ? Tr::tr(" · %1 %").arg(plainText(100 * *share, 2)) : QString()),
                    Qt::AlignBottom, colors.muted);
        } else {
            caption(Tr::tr("Unfinished"), Qt::AlignBottom, colors.warning);
        }
        slot.translate(slot.width(), 0);
    }
}

} // namespace lopa
