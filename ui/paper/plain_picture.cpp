#include "ui/paper/plain_picture.h"

#include "ui/style/text_surface.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

namespace lopa {
namespace {

bool isSolid(const QBrush& brush)
{
    return brush.style() == Qt::SolidPattern && brush.isOpaque();
}

class PlainEngine : public QPaintEngine {
public:
    explicit PlainEngine(PageContents& contents) : QPaintEngine(AllFeatures), m_contents(contents) {}

    /// False once it has been given anything that it cannot write.
    bool isWhole() const { return m_whole; }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}

    // Qt turns every other shape into a path or a polygon, and every image into a pixmap.
    void drawPath(const QPainterPath& path) override { put(path, painter()->brush()); }
    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QPolygonF(QList<QPointF>(points, points + count)));
        path.setFillRule(mode == OddEvenMode ? Qt::OddEvenFill : Qt::WindingFill);
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        put(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override
    {
        m_whole = false;
    }
    void drawTextItem(const QPointF& /*place*/, const QTextItem& /*text*/) override { m_whole = false; }

    void putText(QPointF baseline, const QString& words)
    {
        const QPainter& now = *painter();
        m_contents.put("BT\n");
        m_whole = m_whole && isUpright() && isSolid(now.pen().brush()) && now.font() == m_font &&
                  m_contents.putLine({words, now.transform().map(baseline), Face::Small, now.pen().color()},
                                     now.transform().m11());
        m_contents.put("ET\n");
    }

private:
    /// Whether the painter only moves and scales what it is given.
    bool isUpright() const
    {
        const QTransform transform = painter()->combinedTransform();
        return transform == painter()->transform() && transform.type() <= QTransform::TxScale &&
               transform.m11() > 0 && qFuzzyCompare(transform.m11(), transform.m22()) &&
               !painter()->hasClipping() && painter()->opacity() == 1;
    }

    void put(const QPainterPath& path, const QBrush& brush)
    {
        QPen pen = painter()->pen();
        m_whole = m_whole && isUpright() && (brush.style() == Qt::NoBrush || isSolid(brush)) &&
                  (pen.style() == Qt::NoPen || (isSolid(pen.brush()) && !pen.isCosmetic()));
        if (m_whole) {
            pen.setWidthF(pen.widthF() * painter()->transform().m11());
            m_contents.putPath(painter()->transform().map(path), pen, brush);
        }
    }

    PageContents& m_contents;
    QFont m_font = fontOf(Face::Small);
    bool m_whole = true;
};

class PlainDevice : public QPaintDevice, public TextSurface {
public:
    explicit PlainDevice(PlainEngine& engine) : m_engine(engine) {}

    QPaintEngine* paintEngine() const override { return &m_engine; }
    void putText(QPointF baseline, const QString& words) override { m_engine.putText(baseline, words); }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        constexpr int largerThanAPage = 20 * paperResolution;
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
    PlainEngine& m_engine;
};

} // namespace

bool putPlainPicture(PageContents& contents, const std::function<void(QPainter&)>& paint)
{
    PageContents own = contents.blank();
    PlainEngine engine(own);
    PlainDevice device(engine);
    {
        QPainter painter(&device);
        paint(painter);
    }
    if (engine.isWhole()) {
        contents.bytes += "q\n" + own.bytes + "Q\n";
    }
    return engine.isWhole();
}

} // namespace lopa
