#pragma once

#include "ui/style/colors.h"

#include <QFont>
#include <QPointF>

#include "ui/charts/plot_labels.h"
#include <functional>

class QCPGraph;
class QCustomPlot;

namespace lopa {

/// Draws probabilities against time, on a log axis over the SIL bands.
class LogPlotter {
public:
    LogPlotter(QCustomPlot& plot, const Colors& colors, const QFont& font)
        : m_plot(plot), m_colors(colors), m_font(font)
    {
    }

    const Colors& colors() const { return m_colors; }

    void axes(const QString& title, double years, double least, double most) const;
    /// A curve with a name has it written at its end.
    QCPGraph* curve(const QList<QPointF>& points, const QColor& ink, double width,
                    Qt::PenStyle style = Qt::SolidLine, const QString& name = {}) const;
    QCPGraph* curve(const std::function<double(double)>& f, double from, double to, const QColor& ink,
                    double width, Qt::PenStyle style = Qt::SolidLine, const QString& name = {}) const;
    void band(const QList<QPointF>& lower, const QList<QPointF>& upper) const;
    /// Those at zero, which a log axis cannot show, sit as triangles on its floor.
    void observed(const QList<QPointF>& points) const;
    void marker(QPointF at) const;

    /// `along` is how far across the plot its label stands, if there is room.
    void level(double pfd, const QString& name, const QColor& ink, Qt::PenStyle style, double along,
               Qt::Alignment side) const;

    void upright(double years, const QString& name, Qt::PenStyle style, Qt::Alignment side) const;
    /// A box of text in the bottom right corner, which rising curves leave free.
    void readout(const QString& text) const;

private:
    void line(QPointF a, QPointF b, const QColor& ink, Qt::PenStyle style) const;
    void label(const QList<LabelPlace>& places, const QString& text, const QColor& ink) const;

    QCustomPlot& m_plot;
    const Colors& m_colors;
    QFont m_font;
};

} // namespace lopa
