#pragma once

#include "ui/page/page.h"
#include "ui/style/colors.h"

namespace lopa {

/// A chart in the window, which can be exported. It is refreshed whenever the study or the focus changes.
class Chart : public QWidget {
public:
    Chart(Context& context, const QString& name);

    virtual void refresh() = 0;
    /// Asks where, and writes a PNG, an SVG or a PDF in print colours, whatever the theme.
    QAction* exportAction() const { return m_export; }

    /// In pixels, for a chart that needs more or less room than most.
    std::function<QSize()> exportSize;

protected:
    /// Draws the chart on a device of this size.
    virtual void print(QPaintDevice& device, QSize size) = 0;
    bool event(QEvent* event) override;

private:
    /// In the format that the path's extension names.
    void write(QIODevice& file, const QString& path);

    QAction* m_export;
};

/// A chart that paints itself.
class PaintedChart : public Chart {
public:
    /// Returns what to say instead, if there is nothing to draw.
    using Paint = std::function<QString(QPainter&, const QRectF&, const Colors&)>;

    PaintedChart(Context& context, const QString& name, Paint paint)
        : Chart(context, name), m_paint(std::move(paint))
    {
    }

    void refresh() override { update(); }
    /// Told of a click, with the room that the chart was painted in.
    std::function<void(QPointF at, const QRectF& room)> clicked;
    std::function<QString(QPointF at)> tipAt;

protected:
    void print(QPaintDevice& device, QSize size) override;
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void paint(QPainter& painter, const QRect& whole, const Colors& colors) const;

    Paint m_paint;
};

} // namespace lopa
