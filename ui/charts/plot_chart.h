#pragma once

#include "ui/charts/chart.h"

class QCPAxis;
class QCustomPlot;
class QLabel;

namespace lopa {

class LogPlotter;

/// A chart that is drawn with QCustomPlot.
class PlotChart : public Chart {
public:
    /// Fills an empty, styled plot. Returns what to say instead, if there is nothing to draw.
    using Draw = std::function<QString(QCustomPlot&, const Colors&, const QFont&)>;

    PlotChart(Context& context, const QString& name, Draw draw);

    void refresh() override;

    /// Where the mouse is along the horizontal axis, if it is over the plot.
    std::optional<double> hovered() const { return m_hovered; }

protected:
    // The left button, with its place along the horizontal axis. The chart is redrawn after each.
    virtual void pressed(double /*x*/, double /*perPixel*/) {}
    virtual void moved(double /*x*/, double /*perPixel*/) {}
    virtual void released() {}

    void print(QPaintDevice& device, QSize size) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QString redraw(QCustomPlot& plot, const Colors& colors, const QFont& font) const;

    void followMouse(const QEvent& event);

    Draw m_draw;
    QCustomPlot* m_plot;
    QLabel* m_message;
    std::optional<double> m_hovered;
};

/// Logarithmic, with ticks written as 1E-3.
void useDecades(QCPAxis& axis);

/// A chart of probabilities that is told where the mouse is.
Chart* hoverChart(Context& context, const QString& name,
                  std::function<QString(const LogPlotter&, std::optional<double> hovered)> draw);

} // namespace lopa
