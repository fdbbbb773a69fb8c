#pragma once

#include "ui/charts/chart.h"

class QCPAxis;
class QCustomPlot;
class QLabel;

namespace lopa {

/// A chart that is drawn with QCustomPlot.
class PlotChart : public Chart {
public:
    /// Fills an empty, styled plot. Returns what to say instead, if there is nothing to draw.
    using Draw = std::function<QString(QCustomPlot&, const Colors&, const QFont&)>;

    PlotChart(Context& context, const QString& name, Draw draw);

    void refresh() override;

protected:
    void print(QPaintDevice& device, QSize size) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString redraw(QCustomPlot& plot, const Colors& colors, const QFont& font) const;

    Draw m_draw;
    QCustomPlot* m_plot;
    QLabel* m_message;
};

/// Logarithmic, with ticks written as 1E-3.
void useDecades(QCPAxis& axis);

} // namespace lopa
