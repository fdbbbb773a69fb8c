#include "ui/charts/plot_chart.h"

#include "core/text/error.h"
#include "core/text/number_format.h"
#include "ui/charts/log_plotter.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include "ui/charts/plot_labels.h"
#include <qcustomplot.h>

namespace lopa {
namespace {

class DecadeTicker : public QCPAxisTickerLog {
protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        const int order = qRound(std::log10(tick));
        // Over a short range the ticker puts ticks between the decades.
        if (std::abs(std::log10(tick) - order) > 1e-6) {
            return scientific(tick);
        }
        return order >= 0 && order <= 4 ? QString::number(qRound(tick)) : QString("1E%1").arg(order);
    }
};

class HoverChart : public PlotChart {
public:
    HoverChart(Context& context, const QString& name,
               std::function<QString(const LogPlotter&, std::optional<double>)> draw)
        : PlotChart(
              context, name,
              [this, draw = std::move(draw)](QCustomPlot& plot, const Colors& colors, const QFont& font) {
                  return draw({plot, colors, font}, hovered());
              })
    {
    }
};

} // namespace

void useDecades(QCPAxis& axis)
{
    axis.setScaleType(QCPAxis::stLogarithmic);
    axis.setTicker(QSharedPointer<DecadeTicker>::create());
}

PlotChart::PlotChart(Context& context, const QString& name, Draw draw)
    : Chart(context, name), m_draw(std::move(draw)), m_plot(new QCustomPlot),
      m_message(plainLabel({}, "muted"))
{
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setWordWrap(true);
    m_message->setMargin(12);
    // It cannot paint with no size, which it has until its tab is laid out.
    m_plot->setMinimumSize(1, 1);
    // Or the whole window is painted twice.
    m_plot->setPlottingHint(QCP::phImmediateRefresh, false);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->installEventFilter(this);
    keepLabelsApart(*m_plot);
    QVBoxLayout* layout = column(this, 1);
    for (QWidget* part : std::initializer_list<QWidget*>{m_plot, m_message}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        layout->addWidget(part);
    }
}

QString PlotChart::redraw(QCustomPlot& plot, const Colors& colors, const QFont& font) const
{
    plot.clearGraphs();
    plot.clearItems();
    plot.setLocale(QLocale::c());
    plot.setBackground(colors.surface);
    for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
        axis->setBasePen({colors.strongLine});
        axis->setTickPen({colors.strongLine});
        axis->setSubTicks(false);
        axis->setTickLabelColor(colors.muted);
        axis->setLabelColor(colors.muted);
        axis->setTickLabelFont(font);
        axis->setLabelFont(font);
        axis->setLabelPadding(2);
        axis->grid()->setPen({colors.line});
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    return m_draw(plot, colors, font);
}

void PlotChart::refresh()
{
    const QString instead = redraw(*m_plot, colorsOf(*this), scaledFont(font(), 0.88));
    m_message->setText(instead);
    m_message->setVisible(!instead.isEmpty());
    m_plot->setVisible(instead.isEmpty());
    if (instead.isEmpty()) {
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }
}

void PlotChart::print(QPaintDevice& device, QSize size)
{
    m_hovered.reset();
    QCustomPlot plot;
    keepLabelsApart(plot);
    if (const QString instead = redraw(plot, Colors::print(), baseFont()); !instead.isEmpty()) {
        throw Error(instead);
    }
    QCPPainter painter(&device);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    plot.toPainter(&painter, size.width(), size.height());
}

/// QCustomPlot 2.1.0 keeps the pixel ratio that it was made with, and blurs on a screen with another.
bool PlotChart::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Paint && m_plot->bufferDevicePixelRatio() != devicePixelRatioF()) {
        m_plot->setBufferDevicePixelRatio(devicePixelRatioF());
        m_plot->replot(QCustomPlot::rpQueuedReplot);
    }
    followMouse(*event);
    // The plot would hold on to the item under the mouse, which the next redraw deletes.
    return event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick;
}

void PlotChart::followMouse(const QEvent& event)
{
    const QEvent::Type type = event.type();
    if (type == QEvent::Leave) {
        m_hovered.reset();
    } else if (type == QEvent::MouseMove || type == QEvent::MouseButtonPress ||
               type == QEvent::MouseButtonRelease) {
        const auto& mouse = static_cast<const QMouseEvent&>(event);
        const QCPRange range = m_plot->xAxis->range();
        const double perPixel = range.size() / std::max(1, m_plot->axisRect()->width());
        const double x = std::clamp(m_plot->xAxis->pixelToCoord(mouse.position().x()), range.lower + perPixel,
                                    range.upper);
        m_hovered = m_plot->axisRect()->rect().contains(mouse.pos()) ? std::optional(x) : std::nullopt;
        if (type == QEvent::MouseMove) {
            moved(x, perPixel);
        } else if (mouse.button() == Qt::LeftButton) {
            type == QEvent::MouseButtonPress ? pressed(x, perPixel) : released();
        }
    } else {
        return;
    }
    refresh();
}

Chart* hoverChart(Context& context, const QString& name,
                  std::function<QString(const LogPlotter&, std::optional<double>)> draw)
{
    return new HoverChart(context, name, std::move(draw));
}

} // namespace lopa
