#include "ui/paper/plain_picture.h"

#include "ui/style/plain_surface.h"

#include <QPaintEngine>
#include <QPainter>

namespace lopa {
namespace {

/// Paints nothing, but notices whatever comes through the painter.
class Watcher : public QPaintEngine {
public:
    Watcher() : QPaintEngine(AllFeatures) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}

    // Every other shape arrives as one of these.
    void drawPath(const QPainterPath& /*path*/) override { used = true; }
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override
    {
        used = true;
    }
    using QPaintEngine::drawPolygon;
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override
    {
        used = true;
    }
    void drawTextItem(const QPointF& /*place*/, const QTextItem& /*text*/) override { used = true; }

    bool used = false;
};

class PlainPicture : public QPaintDevice, public PlainSurface {
public:
    explicit PlainPicture(PageContents& contents) : m_contents(contents) {}

    bool isWhole() const { return m_plain && !m_watcher.used; }

    QPaintEngine* paintEngine() const override { return &m_watcher; }

    QFont font() const override { return m_font; }
    void fill(const QRectF& area, const QColor& ink) override
    {
        m_plain = m_plain && ink.alpha() == opaque;
        m_contents.putFill(area, ink);
    }
    void rule(const QLineF& segment, const QPen& pen) override
    {
        m_plain = m_plain && pen.color().alpha() == opaque;
        m_contents.putRule(segment, pen);
    }
    void text(QPointF baseline, const QString& words, const QColor& ink, double scale) override
    {
        m_contents.put("BT\n");
        m_plain = m_plain && ink.alpha() == opaque &&
                  m_contents.putLine({words, baseline, Face::Small, ink}, scale);
        m_contents.put("ET\n");
    }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        switch (metric) {
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        case PdmWidth:
        case PdmHeight:
            return largerThanAPage;
        default:
            return paperResolution;
        }
    }

private:
    static constexpr int opaque = 255;
    static constexpr int largerThanAPage = 20 * paperResolution;

    PageContents& m_contents;
    mutable Watcher m_watcher;
    QFont m_font = fontOf(Face::Small);
    bool m_plain = true;
};

} // namespace

bool putPlainPicture(PageContents& contents, const QRectF& area, const Composition::Paint& paint)
{
    PageContents own = contents.blank();
    PlainPicture picture(own);
    {
        QPainter painter(&picture);
        paintPicture(painter, area, paint);
    }
    if (picture.isWhole()) {
        contents.bytes += "q\n" + own.bytes + "Q\n";
    }
    return picture.isWhole();
}

} // namespace lopa
