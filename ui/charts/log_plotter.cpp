#include "ui/charts/log_plotter.h"

#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/charts/plot_chart.h"

#include <qcustomplot.h>

namespace lopa {

void LogPlotter::axes(const QString& title, double years, double least, double most) const
{
    useDecades(*m_plot.yAxis);
    m_plot.axisRect()->setMinimumMargins(
        {0, 8, QFontMetrics(m_font).horizontalAdvance(Tr::tr("SIL %1").arg(4)) + 10, 0});
    m_plot.xAxis->setLabel(title);
    m_plot.xAxis->setRange(0, years);
    m_plot.yAxis->setRange(std::max(least, 1e-30), std::min(most, 2.0));
    m_plot.xAxis->grid()->setVisible(false);
    m_plot.yAxis->grid()->setVisible(false);
    for (int sil = 1; sil <= 4; ++sil) {
        const double top = std::pow(10, -sil);
        auto* band = new QCPItemRect(&m_plot);
        band->setLayer("grid");
        band->topLeft->setCoords(0, top);
        band->bottomRight->setCoords(years, top / 10);
        band->setPen({m_colors.line});
        band->setBrush(sil % 2 == 1 ? m_colors.window : m_colors.surface);
        if (const double middle = top / std::sqrt(10.0); m_plot.yAxis->range().contains(middle)) {
            label({{{years, middle}, Qt::AlignLeft | Qt::AlignVCenter}}, Tr::tr("SIL %1").arg(sil),
                  m_colors.muted);
        }
    }
}

QCPGraph* LogPlotter::curve(const QList<QPointF>& points, const QColor& ink, double width, Qt::PenStyle style,
                            const QString& name) const
{
    QCPGraph* graph = m_plot.addGraph();
    graph->setPen({ink, width, style});
    for (const QPointF& point : points) {
        graph->addData(point.x(), std::max(point.y(), m_plot.yAxis->range().lower / 100));
    }
    QList<LabelPlace> places;
    for (int tenth = 10; !name.isEmpty() && tenth >= 2; --tenth) {
        places.append({points.value((points.size() - 1) * tenth / 10), Qt::AlignRight | Qt::AlignTop});
    }
    if (!places.isEmpty()) {
        label(places, name, m_colors.muted);
    }
    return graph;
}

QCPGraph* LogPlotter::curve(const std::function<double(double)>& f, double from, double to, const QColor& ink,
                            double width, Qt::PenStyle style, const QString& name) const
{
    constexpr int steps = 80;
    QList<QPointF> points;
    for (int i = 0; i <= steps; ++i) {
        const double x = std::lerp(from, to, static_cast<double>(i) / steps);
        points.append({x, f(x)});
    }
    return curve(points, ink, width, style, name);
}

void LogPlotter::band(const QList<QPointF>& lower, const QList<QPointF>& upper) const
{
    QColor shade = m_colors.accent;
    shade.setAlpha(45);
    QCPGraph* floor = curve(lower, shade, 1);
    QCPGraph* ceiling = curve(upper, shade, 1);
    ceiling->setBrush(shade);
    ceiling->setChannelFillGraph(floor);
}

void LogPlotter::observed(const QList<QPointF>& points) const
{
    for (const bool none : {false, true}) {
        QCPGraph* graph = m_plot.addGraph();
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setScatterStyle(
            {none ? QCPScatterStyle::ssTriangleInverted : QCPScatterStyle::ssDisc, m_colors.text, 7});
        for (const QPointF& point : points) {
            if ((point.y() == 0) == none) {
                graph->addData(point.x(), std::max(point.y(), m_plot.yAxis->range().lower * 1.15));
            }
        }
    }
}

void LogPlotter::marker(QPointF at) const
{
    QCPGraph* graph = m_plot.addGraph();
    graph->setScatterStyle({QCPScatterStyle::ssCircle, m_colors.surface, m_colors.accent, 12});
    graph->addData(at.x(), at.y());
}

void LogPlotter::level(double pfd, const QString& name, const QColor& ink, Qt::PenStyle style, double along,
                       Qt::Alignment side) const
{
    line({0, pfd}, {1, pfd}, ink, style);
    const double width = m_plot.xAxis->range().upper;
    QList<LabelPlace> places;
    for (const Qt::Alignment each : {side, side ^ (Qt::AlignTop | Qt::AlignBottom)}) {
        for (int tenth = 0; tenth <= 6; ++tenth) {
            places.append({{width * std::abs(along - tenth / 10.0), pfd}, each});
        }
    }
    label(places, name + u' ' + scientific(pfd), ink);
}

void LogPlotter::upright(double years, const QString& name, Qt::PenStyle style, Qt::Alignment side) const
{
    if (!m_plot.xAxis->range().contains(years)) {
        return;
    }
    line({years, 1}, {years, 0.1}, m_colors.muted, style);
    const QCPRange range = m_plot.yAxis->range();
    QList<LabelPlace> places;
    for (int tenth = 0; tenth < 10; ++tenth) {
        const double height = range.lower * std::pow(range.upper / range.lower, tenth / 10.0);
        for (const Qt::Alignment each : {side, side ^ (Qt::AlignLeft | Qt::AlignRight)}) {
            places.append({{years, height}, each | Qt::AlignBottom});
        }
    }
    label(places, name, m_colors.muted);
}

void LogPlotter::readout(const QString& text) const
{
    if (text.isEmpty()) {
        return;
    }
    auto* item = new QCPItemText(&m_plot);
    item->setLayer("legend");
    item->position->setType(QCPItemPosition::ptAxisRectRatio);
    item->position->setCoords(0.99, 0.98);
    item->setPositionAlignment(Qt::AlignRight | Qt::AlignBottom);
    item->setTextAlignment(Qt::AlignLeft);
    item->setPadding({6, 3, 6, 3});
    item->setClipToAxisRect(false);
    item->setText(text);
    item->setFont(m_font);
    item->setColor(m_colors.text);
    item->setBrush(m_colors.surface);
    item->setPen({m_colors.strongLine});
}

void LogPlotter::line(QPointF a, QPointF b, const QColor& ink, Qt::PenStyle style) const
{
    auto* item = new QCPItemStraightLine(&m_plot);
    item->point1->setCoords(a);
    item->point2->setCoords(b);
    item->setPen({ink, 1.2, style});
}

void LogPlotter::label(const QList<LabelPlace>& places, const QString& text, const QColor& ink) const
{
    QCPItemText* item = addLabel(m_plot, places);
    item->setLayer("axes");
    item->setPadding({3, 0, 3, 0});
    item->setClipToAxisRect(false);
    item->setText(text);
    item->setFont(m_font);
    item->setColor(ink);
    // Lines that cross a label fade behind it.
    QColor veil = m_colors.surface;
    veil.setAlpha(190);
    item->setBrush(veil);
}

} // namespace lopa
