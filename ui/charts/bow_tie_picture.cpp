#include "ui/charts/bow_tie_picture.h"

#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/canvas.h"
#include "ui/style/marks.h"

#include <QPainterPath>

namespace lopa {
namespace {

// In lines of text.
constexpr double endWidth = 9;
constexpr double slotWidth = 4.3;
constexpr double figureWidth = 2.7;
constexpr double bendWidth = 1.9;
constexpr double discWidth = 6.2;
constexpr double hazardHeight = 2.9;
constexpr double threatPitch = 3.3;
constexpr double consequencePitch = 5.6;
constexpr double keyHeight = 1.3;

template <class End>
double mostBarriers(const std::vector<End>& ends)
{
    size_t most = 0;
    for (const End& each : ends) {
        most = std::max(most, each.barriers.size());
    }
    return static_cast<double>(most);
}

QString perYearText(std::optional<double> frequency, QString (*format)(double) = scientific)
{
    return Tr::tr("%1 /yr").arg(orDash(frequency, format));
}

class BowTiePainter {
public:
    /// The room's corner is at the origin.
    BowTiePainter(const Canvas& canvas, QSizeF room, const BowTie& bowTie)
        : m_canvas(canvas), m_painter(canvas.painter), m_colors(canvas.colors), m_line(canvas.line),
          m_bowTie(bowTie), m_width(room.width()), m_height(room.height() - keyHeight * m_line)
    {
        // Spare width goes to the words at the ends first, and then to the barriers.
        const double spare = std::max(0.0, m_width - bowTieSize(bowTie).width() * m_line);
        const double left = mostBarriers(bowTie.threats);
        const double both = left + mostBarriers(bowTie.consequences);
        const double toEnd = std::min(spare / 4, 5 * m_line);
        const double toSlot = std::min((spare - 2 * toEnd) / std::max(both, 1.0), 2.5 * m_line);
        m_end = endWidth * m_line + toEnd;
        m_slot = slotWidth * m_line + toSlot;
        m_bend = bendWidth * m_line + (spare - 2 * toEnd - both * toSlot) / 2;
        m_centre = {m_end + left * m_slot + (figureWidth + discWidth / 2) * m_line + m_bend,
                    std::max(m_height / 2, (hazardHeight + 0.3 + discWidth / 2) * m_line)};
    }

    QList<BowTiePart> paint()
    {
        for (size_t i = 0; i < m_bowTie.threats.size(); ++i) {
            paintThreat(m_bowTie.threats[i], levelOf(i, m_bowTie.threats.size(), 1.6 * threatPitch));
        }
        for (size_t i = 0; i < m_bowTie.consequences.size(); ++i) {
            paintConsequence(m_bowTie.consequences[i],
                             levelOf(i, m_bowTie.consequences.size(), 1.4 * consequencePitch));
        }
        paintHazard();
        paintTopEvent();
        paintKey();
        return m_parts;
    }

private:
    double levelOf(size_t index, size_t count, double widestPitch) const
    {
        const auto rows = static_cast<double>(count);
        const double pitch = std::min(m_height / rows, widestPitch * m_line);
        const double top =
            std::clamp(m_centre.y() - rows * pitch / 2, 0.0, std::max(0.0, m_height - rows * pitch));
        return top + (static_cast<double>(index) + 0.5) * pitch;
    }

    void box(const QRectF& rect, const QColor& fill, const QColor& edge, double weight = 1.5,
             Qt::PenStyle style = Qt::SolidLine) const
    {
        m_painter.setPen(QPen(edge, weight * m_line / 18, style));
        m_painter.setBrush(fill);
        m_painter.drawRect(rect);
    }

    void note(const QRectF& rect, const Address& address, const QStringList& tip,
              BowTiePart::Kind kind = BowTiePart::Kind::Record)
    {
        m_parts.append({rect, address, joinFilled(tip, "\n"), kind});
    }

    /// Level from `from` to `turn`, and then in a curve to the top event.
    void join(double from, double turn, double level) const
    {
        const double side = from < m_centre.x() ? -1 : 1;
        const QPointF end(m_centre.x() + side * m_line * discWidth * 0.45, m_centre.y());
        QPainterPath path({from, level});
        path.lineTo(turn, level);
        path.cubicTo({std::lerp(turn, end.x(), 0.6), level}, {std::lerp(turn, end.x(), 0.25), end.y()}, end);
        m_painter.setPen(QPen(m_colors.muted, m_line / 12));
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawPath(path);
    }

    /// Each state has its own shape and word as well as its colour.
    void paintSymbol(const QRectF& rect, const Barrier& barrier) const
    {
        using enum Barrier::State;
        if (barrier.state == Excluded || barrier.state == Undecided) {
            box(rect, m_colors.surface, m_colors.muted, 1.2, Qt::DotLine);
            paintMark(m_painter, {rect.center() - QPointF(0.3, 0.3) * m_line, QSizeF(0.6, 0.6) * m_line},
                      barrier.state == Excluded ? Mark::Cross : Mark::Ring, m_colors.muted);
            return;
        }
        const Tone tone = toneOf(barrier);
        const bool solid =
            barrier.state == Sound && barrier.limit.isEmpty() && !barrier.isEnabler && barrier.factor != u"?";
        const QColor ink = barrier.isEnabler ? m_colors.muted : m_colors.ink(tone);
        const QColor fill = barrier.state == Sound ? m_colors.surface : m_colors.fill(tone);
        const Qt::PenStyle style = barrier.limit.isEmpty() ? Qt::SolidLine : Qt::DashLine;
        if (barrier.isEnabler) {
            m_painter.setPen(QPen(ink, m_line / 14, style));
            m_painter.setBrush(fill);
            m_painter.drawRoundedRect(rect, rect.height() / 2, rect.height() / 2);
        } else {
            box(rect, solid ? ink : fill, ink, 2, style);
        }
        m_canvas.text(rect, barrier.factor, solid ? m_colors.surface : m_colors.text);
        if (barrier.state == Bypassed || barrier.state == Failed) {
            m_canvas.rule({rect.bottomLeft(), rect.topRight()}, ink, 2);
        }
    }

    static Tone toneOf(const Barrier& barrier)
    {
        using enum Barrier::State;
        if (barrier.state == Bypassed || barrier.state == Failed) {
            return Tone::Bad;
        }
        if (barrier.state == Doubtful || barrier.state == Overdue) {
            return Tone::Warning;
        }
        return barrier.state == Sound ? Tone::Accent : Tone::Muted;
    }

    /// `lines` is the room for the words beneath each.
    void paintBarriers(const std::vector<Barrier>& barriers, double left, double level, int lines)
    {
        for (const Barrier& each : barriers) {
            const QRectF slot(left + m_line / 10, level - 1.55 * m_line, m_slot - m_line / 5, 3.1 * m_line);
            const Tone tone = toneOf(each);
            m_canvas.text({slot.topLeft(), QSizeF(slot.width(), m_line)}, each.name,
                          each.isEnabler || tone == Tone::Muted ? m_colors.muted : m_colors.text);
            paintSymbol({slot.center() - QPointF(1.45, 0.52) * m_line, QSizeF(2.9, 1.04) * m_line}, each);
            const QString words = joinFilled({each.stateText(), each.limit}, "; ");
            const QColor ink = tone == Tone::Accent ? m_colors.muted : m_colors.ink(tone);
            if (lines > 1 && m_canvas.widthOf(words) > slot.width()) {
                m_canvas.paragraph({slot.left(), slot.bottom() - m_line, slot.width(), lines * m_line}, words,
                                   ink);
            } else {
                m_canvas.text({slot.left(), slot.bottom() - m_line, slot.width(), m_line}, words, ink);
            }
            note(slot, each.address, {each.name, each.description, each.stateText(), each.limit});
            left += m_slot;
        }
    }

    void paintThreat(const Threat& threat, double level)
    {
        const double turn = m_centre.x() - m_line * discWidth / 2 - m_bend;
        const QRectF rect(m_line / 10, level - 1.5 * m_line, m_end - m_line / 3, 3 * m_line);
        join(rect.right(), turn, level);
        box(rect, threat.doubtful ? m_colors.warningFill : m_colors.derived,
            threat.doubtful ? m_colors.warning : m_colors.accent);
        const QString perYear = perYearText(threat.frequency, statedScientific);
        m_canvas.paragraph(rect.adjusted(0, m_line / 20, 0, -m_line), threat.description, m_colors.text);
        m_canvas.text({rect.left(), rect.bottom() - 1.05 * m_line, rect.width(), m_line},
                      joinFilled({threat.varies ? Tr::tr("up to %1").arg(perYear) : perYear,
                                  threat.doubtful ? Tr::tr("in doubt") : QString(), threat.limit},
                                 ", "),
                      threat.doubtful ? m_colors.warning : m_colors.muted);
        paintBarriers(threat.barriers, m_end, level, 1);
        m_canvas.text({turn - figureWidth * m_line, level - 1.05 * m_line, figureWidth * m_line, m_line},
                      orDash(threat.atTopEvent), m_colors.muted);
        note(rect, threat.address, {threat.description, threat.limit});
    }

    void paintConsequence(const Consequence& consequence, double level)
    {
        const double turn = m_centre.x() + m_line * discWidth / 2 + m_bend;
        const QRectF rect(m_width - m_end + m_line / 4, level - 2.6 * m_line, m_end - m_line / 3,
                          5.2 * m_line);
        const StatusMark mark = markOf(consequence.statement.standing);
        join(rect.left(), turn, level);
        box(rect, m_colors.fill(mark.tone), m_colors.ink(mark.tone));
        m_canvas.paragraph(rect.adjusted(0, m_line / 10, 0, -2.1 * m_line), consequence.title, m_colors.text);
        m_canvas.text({rect.left(), rect.bottom() - 2.1 * m_line, rect.width(), m_line},
                      consequence.frequency ? consequence.receptor + u' ' + perYearText(consequence.frequency)
                                            : QString(),
                      m_colors.text);
        const QString& headline = consequence.statement.headline;
        const double wide = std::min(m_canvas.widthOf(headline) + m_line / 4, rect.width() - 1.2 * m_line);
        const QRectF words(rect.center().x() - wide / 2 + 0.4 * m_line, rect.bottom() - 1.15 * m_line, wide,
                           m_line);
        paintMark(m_painter, {words.topLeft() + QPointF(-0.75, 0.2) * m_line, QSizeF(0.6, 0.6) * m_line},
                  mark.mark, m_colors.ink(mark.tone));
        m_canvas.text(words, headline, m_colors.ink(mark.tone));
        paintBarriers(consequence.barriers, turn, level, 2);
        note(rect, consequence.address, {consequence.title, consequence.statement.text()});
    }

    void paintHazard()
    {
        constexpr int stripes = 8;
        const QColor yellow(0xF5, 0xC4, 0x00);
        const QColor black(0x20, 0x20, 0x20);
        const QRectF rect(m_centre - QPointF(discWidth / 2, discWidth / 2 + hazardHeight + 0.25) * m_line,
                          QSizeF(discWidth, hazardHeight) * m_line);
        const double band = 0.4 * m_line;
        const double step = rect.width() / stripes;
        m_canvas.rule({rect.center(), m_centre}, m_colors.muted, 1.5);
        box(rect, yellow, black, 1);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(black);
        for (const double top : {rect.top(), rect.bottom() - band}) {
            for (int i = 0; i < stripes; ++i) {
                const double left = rect.left() + i * step;
                m_painter.drawPolygon(QPolygonF({{left, top + band},
                                                 {left + step / 2, top},
                                                 {left + step, top},
                                                 {left + step / 2, top + band}}));
            }
        }
        const QRectF inside = rect.adjusted(0, band, 0, -band);
        box(inside, m_colors.surface, black, 1);
        m_canvas.paragraph(inside, m_bowTie.hazard.isEmpty() ? Tr::tr("Hazard") : m_bowTie.hazard,
                           m_bowTie.hazard.isEmpty() ? m_colors.muted : m_colors.text);
        note(rect, {}, {m_bowTie.hazard}, BowTiePart::Kind::Hazard);
    }

    void paintTopEvent()
    {
        const QSizeF size = QSizeF(discWidth, discWidth) * m_line;
        const QRectF rect(m_centre - QPointF(size.width(), size.height()) / 2, size);
        m_painter.setPen(QPen(m_colors.text, m_line / 8));
        m_painter.setBrush(m_colors.derived);
        m_painter.drawEllipse(rect);
        m_canvas.paragraph(rect.adjusted(0.55 * m_line, 1.1 * m_line, -0.55 * m_line, -2.1 * m_line),
                           m_bowTie.topEvent.isEmpty() ? Tr::tr("Top event") : m_bowTie.topEvent,
                           m_bowTie.topEvent.isEmpty() ? m_colors.muted : m_colors.text);
        m_canvas.text({rect.left() + m_line, rect.bottom() - 2.1 * m_line, rect.width() - 2 * m_line, m_line},
                      perYearText(m_bowTie.frequency), m_colors.muted);
        note(rect, {}, {m_bowTie.topEvent, Tr::tr("The sum of its threats, after their preventive layers.")},
             BowTiePart::Kind::TopEvent);
    }

    void paintKey() const
    {
        m_canvas.text(
            {0, m_height + 0.3 * m_line, m_width, m_line},
            Tr::tr("Box: a safeguard and its PFD. Oval: an enabler. Dashed: it covers only some "
                   "paths. Crossed: no credit. In doubt: it has an open error. Frequencies are by design."),
            m_colors.muted);
    }

    const Canvas& m_canvas;
    QPainter& m_painter;
    const Colors& m_colors;
    double m_line;
    const BowTie& m_bowTie;
    double m_width;
    double m_height;
    double m_end = 0;
    double m_slot = 0;
    double m_bend = 0;
    QPointF m_centre;
    QList<BowTiePart> m_parts;
};

} // namespace

QSizeF bowTieSize(const BowTie& bowTie)
{
    return {2 * (endWidth + bendWidth) + figureWidth + discWidth +
                slotWidth * (mostBarriers(bowTie.threats) + mostBarriers(bowTie.consequences)),
            keyHeight + std::max({hazardHeight + discWidth + 0.5,
                                  threatPitch * static_cast<double>(bowTie.threats.size()),
                                  consequencePitch * static_cast<double>(bowTie.consequences.size())})};
}

QList<BowTiePart> paintBowTie(QPainter& painter, const QRectF& room, const BowTie& bowTie,
                              const Colors& colors)
{
    constexpr double largest = 1.5;
    const Canvas canvas(painter, colors);
    const QSizeF full = bowTieSize(bowTie) * canvas.line;
    const double scale = std::min({largest, room.width() / full.width(), room.height() / full.height()});
    if (scale <= 0) {
        return {};
    }
    const QTransform placing = QTransform::fromTranslate(room.left(), room.top()).scale(scale, scale);
    painter.setTransform(placing, true);
    QList<BowTiePart> parts = BowTiePainter(canvas, room.size() / scale, bowTie).paint();
    for (BowTiePart& each : parts) {
        each.box = placing.mapRect(each.box);
    }
    return parts;
}

} // namespace lopa
