#pragma once

#include <QFont>
#include <QPen>
#include <QRectF>

namespace lopa {

/// A paint device may also be this. It then takes a chart's simple parts directly, which is far quicker than
/// through the painter. They are in the device's units.
class PlainSurface {
public:
    PlainSurface() = default;
    virtual ~PlainSurface() = default;
    Q_DISABLE_COPY_MOVE(PlainSurface)

    /// That of its text.
    virtual QFont font() const = 0;

    virtual void fill(const QRectF& area, const QColor& ink) = 0;
    virtual void rule(const QLineF& segment, const QPen& pen) = 0;
    virtual void text(QPointF baseline, const QString& words, const QColor& ink, double scale) = 0;
};

} // namespace lopa
