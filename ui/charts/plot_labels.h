#pragma once

#include <QList>
#include <QPointF>

class QCPItemText;
class QCustomPlot;

namespace lopa {

/// Where a label may stand, in the plot's coordinates, and by which of its sides.
struct LabelPlace {
    QPointF at;
    Qt::Alignment side;
};

/// Adds a label that takes the first of its places which is free, each time that the plot is laid out.
QCPItemText* addLabel(QCustomPlot& plot, const QList<LabelPlace>& places);

/// Does that from now on. Earlier labels choose first, and one that finds no room is hidden.
void keepLabelsApart(QCustomPlot& plot);

} // namespace lopa
