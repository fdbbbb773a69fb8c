#pragma once

#include <QPointF>
#include <QString>

namespace lopa {

/// A paint device may also be this. It then takes a line of text directly, which spares the painter's
/// shaping.
class TextSurface {
public:
    TextSurface() = default;
    virtual ~TextSurface() = default;
    Q_DISABLE_COPY_MOVE(TextSurface)

    /// With the font, pen and transform that the device's painter now has.
    virtual void putText(QPointF baseline, const QString& words) = 0;
};

} // namespace lopa
