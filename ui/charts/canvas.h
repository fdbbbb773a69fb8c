#pragma once

#include "ui/style/colors.h"

#include <QPainter>

namespace lopa {

/// A painter with the measures that painted charts need. It restores the painter when it goes.
class Canvas {
public:
    Canvas(QPainter& painter, const Colors& colors);
    ~Canvas() { painter.restore(); }
    Q_DISABLE_COPY_MOVE(Canvas)

    double widthOf(const QString& words) const;

    /// One line, which is set smaller and then cut short if the box is narrow.
    void text(const QRectF& box, const QString& words, const QColor& ink,
              Qt::Alignment alignment = Qt::AlignCenter) const;

    /// As many centred lines as the box holds, set smaller if that shows more. The last takes what is left.
    void paragraph(const QRectF& box, const QString& words, const QColor& ink) const;

    void rule(const QLineF& segment, const QColor& ink, double weight = 1,
              Qt::PenStyle style = Qt::SolidLine) const;

    QPainter& painter;
    const Colors& colors;
    double line;

private:
    QFontMetricsF m_metrics;
    QString m_face; ///< all that the metrics depend on
};

} // namespace lopa
