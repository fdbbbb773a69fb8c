#include "ui/charts/block_diagram.h"

#include "core/sif/sif_design.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include <QPainter>

namespace lopa {
namespace {

/// In elements, with room for the vote.
double widthOf(const Subsystem& subsystem)
{
    size_t longest = 1;
    for (int i = 0; i < subsystem.vote.channels; ++i) {
        longest = std::max(longest, elementsOf(subsystem, i).size());
    }
    return static_cast<double>(longest) + (subsystem.vote.channels > 1 ? 0.9 : 0.4);
}

QString percentText(std::optional<double> share)
{
    return share ? Tr::tr("%1 %").arg(plainText(100 * *share, 2)) : QString();
}

struct Diagram {
    QPainter& painter;
    const Safeguard& safeguard;
    Id chosen;
    const Colors& colors;
    double line = painter.fontMetrics().height();
    QList<DiagramPart> elements;

    void write(const QRectF& box, Qt::Alignment side, const QString& text, const QColor& ink) const
    {
        painter.setPen(ink);
        painter.drawText(box, Qt::AlignHCenter | side,
                         painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight,
                                                          static_cast<int>(box.width()) - 4));
    }

    void paintElement(const QRectF& box, const Subsystem& subsystem, const Element& element, bool withShare)
    {
        const bool current = element.id == chosen;
        painter.setPen(QPen(current ? colors.accent : colors.muted, 1.2));
        painter.setBrush(current ? colors.selection : colors.window);
        painter.drawRoundedRect(box, 3, 3);
        elements.append({box, subsystem.id, element.id});
        if (box.height() < 0.9 * line) {
            return;
        }
        if (!subsystem.listsElements()) {
            write(box, Qt::AlignVCenter,
                  subsystem.pfd ? Tr::tr("Fixed PFD")
                                : Tr::tr("λDU %1").arg(orDash(element.lambdaDu, statedScientific)),
                  colors.muted);
            return;
        }
        const QString name = element.name.isEmpty() ? Tr::tr("Unnamed") : element.name;
        const QString share = withShare ? percentText(shareOf(safeguard, subsystem, element)) : QString();
        const QColor ink = element.lambdaDu ? colors.text : colors.warning;
        if (box.height() >= 1.9 * line && !share.isEmpty()) {
            write(box, Qt::AlignTop, name, ink);
            write(box, Qt::AlignBottom, share, colors.muted);
        } else {
            write(box, Qt::AlignVCenter, joinFilled({share, name}, " "), ink);
        }
    }

    void paintChannels(const QRectF& room, const Subsystem& subsystem)
    {
        const int channels = subsystem.vote.channels;
        const double pitch =
            std::min(room.height() / channels, (subsystem.listsElements() ? 2.4 : 1.5) * line);
        const double middle = room.center().y();
        const double gap = std::min(line / 3, room.width() / 20);
        const double voterWidth = channels > 1 ? std::min(2.6 * line, room.width() / 3) : 0;
        const double split = room.left() + 2 * gap;
        const double join = room.right() - voterWidth - 2 * gap;
        for (int i = 0; i < channels; ++i) {
            const double y = middle + (i - (channels - 1) / 2.0) * pitch;
            painter.setPen(QPen(colors.muted, 1.2));
            painter.drawPolyline(QPolygonF({{room.left(), middle},
                                            {split, middle},
                                            {split, y},
                                            {join, y},
                                            {join, middle},
                                            {room.right(), middle}}));
            const auto inSeries = elementsOf(subsystem, i);
            const double step = (join - split - gap) / static_cast<double>(inSeries.size());
            QRectF box(split + gap, y - pitch * 0.43, step - gap, pitch * 0.86);
            for (const Element& element : inSeries) {
                // The share of an alike element is that of all its channels.
                paintElement(box, subsystem, element, i == 0 || !subsystem.channels.empty());
                box.translate(step, 0);
            }
        }
        if (channels > 1) {
            const QRectF voter(join + gap, middle - 0.65 * line, voterWidth, 1.3 * line);
            painter.setPen(QPen(colors.muted, 1.2));
            painter.setBrush(colors.surface);
            painter.drawRoundedRect(voter, voter.height() / 2, voter.height() / 2);
            painter.setPen(colors.text);
            painter.drawText(voter, Qt::AlignCenter, subsystem.vote.text());
        }
    }

    void paintSubsystem(const QRectF& slot, const Subsystem& subsystem)
    {
        paintChannels(slot.adjusted(0, line + 1, 0, -line - 1), subsystem);
        write(slot, Qt::AlignTop, subsystemName(safeguard, subsystem),
              subsystem.id == chosen ? colors.accent : colors.text);
        if (const auto result = evaluate(subsystem, safeguard.testIntervalYears)) {
            write(slot, Qt::AlignBottom,
                  joinFilled({scientific(result->pfd), percentText(shareOf(safeguard, subsystem))}, " · "),
                  colors.muted);
        } else {
            write(slot, Qt::AlignBottom, Tr::tr("Unfinished"), colors.warning);
        }
    }
};

} // namespace

QList<DiagramPart> paintBlockDiagram(QPainter& painter, const QRectF& room, const Safeguard& safeguard,
                                     Id chosen, const Colors& colors)
{
    painter.setRenderHint(QPainter::Antialiasing);
    Diagram diagram{painter, safeguard, chosen, colors};
    double units = 0;
    for (const Subsystem& subsystem : safeguard.design) {
        units += widthOf(subsystem);
    }
    QList<DiagramPart> wholes;
    double left = room.left();
    for (const Subsystem& subsystem : safeguard.design) {
        const QRectF slot(left, room.top(), room.width() * widthOf(subsystem) / units, room.height());
        diagram.paintSubsystem(slot, subsystem);
        wholes.append({slot, subsystem.id, subsystem.id});
        left = slot.right();
    }
    return diagram.elements + wholes;
}

} // namespace lopa
