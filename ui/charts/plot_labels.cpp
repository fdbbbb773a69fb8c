#include "ui/charts/plot_labels.h"

#include <qcustomplot.h>

namespace lopa {
namespace {

class Label : public QCPItemText {
public:
    using QCPItemText::QCPItemText;

    QList<LabelPlace> places;
};

QRectF boxOf(const QCPItemText& item)
{
    return QRectF(item.topLeft->pixelPosition(), item.bottomRight->pixelPosition()).normalized();
}

void placeLabels(QCustomPlot& plot)
{
    QList<QRectF> taken;
    QList<Label*> labels;
    for (int i = 0; i < plot.itemCount(); ++i) {
        if (auto* label = dynamic_cast<Label*>(plot.item(i))) {
            labels << label;
        } else if (const auto* fixed = qobject_cast<QCPItemText*>(plot.item(i))) {
            taken << boxOf(*fixed);
        }
    }
    // The margin at the right is for the names of the bands.
    const QRectF room =
        QRectF(plot.axisRect()->rect()).adjusted(-2, -8, plot.axisRect()->margins().right(), 2);
    for (Label* label : std::as_const(labels)) {
        label->setVisible(std::ranges::any_of(std::as_const(label->places), [&](const LabelPlace& place) {
            label->position->setCoords(place.at);
            label->setPositionAlignment(place.side);
            const QRectF box = boxOf(*label);
            return room.contains(box) &&
                   std::ranges::none_of(taken, [&box](const QRectF& other) { return other.intersects(box); });
        }));
        if (label->visible()) {
            taken << boxOf(*label);
        }
    }
}

} // namespace

QCPItemText* addLabel(QCustomPlot& plot, const QList<LabelPlace>& places)
{
    auto* label = new Label(&plot);
    label->places = places;
    return label;
}

void keepLabelsApart(QCustomPlot& plot)
{
    QObject::connect(&plot, &QCustomPlot::afterLayout, &plot, [&plot] { placeLabels(plot); });
}

} // namespace lopa
