#include "ui/report/figures.h"

#include "core/reliability/most.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace lopa {
namespace {

/// Decades up the side, and decades or a plain scale along the foot.
class Plot {
public:
    struct Axis {
        double low = 0;
        double high = 1;
        QString title;
    };

    Plot(QPainter& painter, const QRectF& room, Axis across, Axis up)
        : m_painter(painter), m_line(QFontMetricsF(painter.font(), painter.device()).height()),
          m_area(room.adjusted(2.6 * m_line, 1.5 * m_line, -2.6 * m_line, -2.3 * m_line)),
          m_across(std::move(across)), m_up(std::move(up))
    {
        m_up.low = std::pow(10, std::floor(std::log10(std::max(m_up.low, 1e-30))));
        m_up.high = std::pow(10, std::ceil(std::log10(std::clamp(m_up.high, 2 * m_up.low, 1e30)) - 1e-9));
        painter.setRenderHint(QPainter::Antialiasing);
        label({room.left(), room.top() + m_line / 2}, m_up.title, Qt::AlignLeft);
        label({m_area.center().x(), room.bottom() - m_line / 2}, m_across.title, Qt::AlignHCenter);
    }

    void shadeSilBands() const
    {
        for (int sil = 1; sil <= 4; ++sil) {
            const double top = std::pow(10, -sil);
            if (top < m_up.high * 1.001 && top > m_up.low * 1.001) {
                const QRectF band(at(m_across.low, top), at(m_across.high, top / 10));
                m_painter.fillRect(band, sil % 2 == 1 ? m_colors.window : m_colors.surface);
                label({band.right() + m_line / 3, band.center().y()}, Tr::tr("SIL %1").arg(sil),
                      Qt::AlignLeft);
            }
        }
    }

    void drawScales() const
    {
        const int top = qRound(std::log10(m_up.high));
        const int bottom = qRound(std::log10(m_up.low));
        for (int order = top; order >= bottom; order -= 1 + (top - bottom) / 10) {
            const QPointF left = at(m_across.low, std::pow(10, order));
            stroke({left, {m_area.right(), left.y()}}, m_colors.line, 1);
            label(left - QPointF(m_line / 3, 0), order == 0 ? QString("1") : QString("1E%1").arg(order),
                  Qt::AlignRight);
        }
        const double unit = std::pow(10, std::floor(std::log10(m_across.high / 2.5)));
        const double step = m_across.high / unit > 10 ? 5 * unit : unit;
        constexpr int mostTicks = 30;
        for (int i = 0; i < mostTicks; ++i) {
            const double x = logarithmic() ? std::pow(10, std::ceil(std::log10(m_across.low)) + i) : i * step;
            if (x <= m_across.high * 1.001) {
                label(at(x, m_up.low) + QPointF(0, m_line * 0.7), plainText(x), Qt::AlignHCenter);
            }
        }
        stroke({m_area.topLeft(), m_area.bottomLeft(), m_area.bottomRight()}, m_colors.muted, 1);
    }

    void curve(const QList<QPointF>& points, const QColor& ink, double weight,
               Qt::PenStyle style = Qt::SolidLine) const
    {
        QPolygonF line;
        for (const QPointF& point : points) {
            line << at(point.x(), point.y());
        }
        stroke(line, ink, weight, style);
    }

    /// `along` is how far across its name stands, so that close levels do not collide.
    void level(double y, const QString& name, Qt::PenStyle style, double along) const
    {
        curve({{m_across.low, y}, {m_across.high, y}}, m_colors.text, 1.2, style);
        label({std::lerp(m_area.left(), m_area.right(), along), at(m_across.low, y).y() - m_line / 2},
              name + u' ' + scientific(y), along < 0.5 ? Qt::AlignLeft : Qt::AlignRight);
    }

    void upright(double x, const QString& name, Qt::PenStyle style, Qt::Alignment side) const
    {
        curve({{x, m_up.low}, {x, m_up.high}}, m_colors.muted, 1.2, style);
        label(at(x, m_up.low) + QPointF(side == Qt::AlignLeft ? m_line / 4 : -m_line / 4, -m_line * 0.6),
              name, side);
    }

    void label(QPointF anchor, const QString& text, Qt::Alignment side) const
    {
        const double width =
            side == Qt::AlignLeft
                ? 0
                : QFontMetricsF(m_painter.font(), m_painter.device()).horizontalAdvance(text);
        m_painter.setPen(m_colors.muted);
        m_painter.drawText(anchor + QPointF(side == Qt::AlignRight ? -width : -width / 2, m_line * 0.27),
                           text);
    }

    QPointF at(double x, double y) const
    {
        const auto logShare = [](double value, const Axis& axis) {
            return std::log(std::clamp(value, axis.low, axis.high) / axis.low) /
                   std::log(axis.high / axis.low);
        };
        return {m_area.left() + m_area.width() * (logarithmic() ? logShare(x, m_across) : x / m_across.high),
                m_area.bottom() - m_area.height() * logShare(y, m_up)};
    }

private:
    bool logarithmic() const { return m_across.low > 0; }

    void stroke(const QList<QPointF>& line, const QColor& ink, double weight,
                Qt::PenStyle style = Qt::SolidLine) const
    {
        m_painter.setPen(QPen(ink, weight * m_line / 20, style, Qt::FlatCap));
        m_painter.drawPolyline(QPolygonF(line));
    }

    QPainter& m_painter;
    const Colors& m_colors = Colors::print();
    double m_line;
    QRectF m_area;
    Axis m_across;
    Axis m_up;
};

} // namespace

void paintTiles(QPainter& painter, const QRectF& room, const QList<Tile>& tiles)
{
    const Colors& colors = Colors::print();
    const QFont font = painter.font();
    const double gap = room.height() / 7;
    const double step = (room.width() + gap) / static_cast<double>(tiles.size());
    for (qsizetype i = 0; i < tiles.size(); ++i) {
        const Tile& tile = tiles[i];
        const QRectF box(room.left() + static_cast<double>(i) * step, room.top(), step - gap, room.height());
        const QRectF inside = box.adjusted(gap, gap / 2, -gap, -gap * 0.8);
        const Tone tone = tile.count > 0 ? tile.signal.tone : Tone::Muted;
        painter.fillRect(box, tile.count > 0 ? colors.fill(tone) : colors.window);
        paintMark(painter, {inside.right() - gap * 1.3, inside.top() + gap * 0.8, gap * 1.3, gap * 1.3},
                  tile.signal.mark, colors.ink(tone));
        painter.setPen(colors.ink(tone));
        painter.setFont(scaledFont(font, 2.9, true));
        painter.drawText(inside, Qt::AlignTop, QString::number(tile.count));
        painter.setPen(colors.text);
        painter.setFont(scaledFont(font, 1.14));
        painter.drawText(inside, Qt::AlignBottom, tile.label);
    }
}

void paintFnCurve(QPainter& painter, const QRectF& room, const QList<Total>& points, const Rules& rules)
{
    const Colors& colors = Colors::print();
    const double fewest = std::min(1.0, points.front().fatalities) * 0.8;
    const double most = std::max(100.0, points.back().fatalities * 3);
    const auto atFewest = fnLimit(rules, fewest);
    const auto atMost = fnLimit(rules, most);
    const Plot plot(painter, room, {fewest, most, Tr::tr("Deaths, N")},
                    {std::min(points.back().frequency / 10, atMost.value_or(1)),
                     std::max(points.front().frequency * 2, atFewest.value_or(0)),
                     Tr::tr("Frequency of N or more, per year")});
    plot.drawScales();
    if (atFewest) {
        plot.curve({{fewest, *atFewest}, {most, *atMost}}, colors.bad, 1.8, Qt::DashLine);
        plot.label(plot.at(most, *atMost * 2.5), Tr::tr("Criterion"), Qt::AlignHCenter);
    }
    QList<QPointF> steps{{fewest, points.front().frequency}};
    for (qsizetype i = 0; i < points.size(); ++i) {
        steps << QPointF(points[i].fatalities, points[i].frequency)
              << QPointF(points[i].fatalities, i + 1 < points.size() ? points[i + 1].frequency : 0);
    }
    plot.curve(steps, colors.accent, 2.8);
}

void paintPfdCurve(QPainter& painter, const QRectF& room, const Safeguard& safeguard, const PfdCurve& curve,
                   std::optional<double> knownYears, std::optional<double> required)
{
    constexpr int steps = 32;
    const Colors& colors = Colors::print();
    const double interval = safeguard.testIntervalYears.value_or(1);
    const double deferred = interval + safeguard.mdtDays.value.value_or(0) / daysPerYear;
    const double longest = std::max(4 * interval, 1.3 * deferred);
    const double claimed = safeguard.pfd.value_or(*curve.at(interval));
    const double limit = std::min(1.0, upperLimitFactor * claimed);
    const Plot plot(painter, room, {0, longest, Tr::tr("Test interval, years")},
                    {std::min({*curve.at(interval), claimed, required.value_or(1)}) / 4,
                     std::min(1.0, 1.3 * std::max({limit, *curve.at(longest), required.value_or(0)})),
                     Tr::tr("Average PFD")});
    plot.shadeSilBands();
    plot.drawScales();
    plot.level(limit, Tr::tr("Upper limit"), Qt::DotLine, 0.01);
    if (safeguard.pfd) {
        plot.level(claimed, Tr::tr("Claimed"), Qt::DashDotLine, 0.01);
    }
    if (required) {
        plot.level(*required, Tr::tr("Required"), Qt::DashLine, 0.99);
    }
    const auto draw = [&](double from, double to, Qt::PenStyle style) {
        QList<QPointF> points;
        for (int i = 0; from < to && i <= steps; ++i) {
            const double years = std::lerp(from, to, std::pow(static_cast<double>(i) / steps, 2));
            points.append({years, *curve.at(years)});
        }
        plot.curve(points, colors.accent, 2.8, style);
    };
    const double known = std::min(knownYears.value_or(longest), longest);
    draw(interval / 4, known, Qt::SolidLine);
    draw(known, longest, Qt::DashLine);
    if (safeguard.testIntervalYears) {
        plot.upright(interval, Tr::tr("Now"), Qt::SolidLine, Qt::AlignRight);
    }
    if (safeguard.testIntervalYears && deferred > interval) {
        plot.upright(deferred, Tr::tr("+ MDT"), Qt::DotLine, Qt::AlignLeft);
    }
}

} // namespace lopa
