#include "ui/charts/plot_chart.h"

#include "core/text/error.h"
#include "ui/style/theme.h"
#include "ui/style/widgets.h"

#include <qcustomplot.h>

namespace lopa {
namespace {

class DecadeTicker : public QCPAxisTickerLog {
protected:
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        const int order = qRound(std::log10(tick));
        return order >= 0 && order <= 4 ? QString::number(qRound(tick)) : QString("1E%1").arg(order);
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
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->installEventFilter(this);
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
    QCustomPlot plot;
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
    return false;
}

} // namespace lopa
