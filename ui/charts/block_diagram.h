#pragma once

#include "core/study/equipment.h"
#include "ui/style/colors.h"

#include <QRectF>

class QPainter;

namespace lopa {

/// Where a part was drawn.
struct DiagramPart {
    QRectF box;
    Id subsystem = Id::None;
    Id part = Id::None; ///< an element, or the subsystem itself
};

/// The subsystems in series, each with its channels in parallel and their elements in series, with their
/// shares of the PFD. Returns each element, and after them each subsystem.
QList<DiagramPart> paintBlockDiagram(QPainter& painter, const QRectF& room, const Safeguard& safeguard,
                                     Id chosen, const Colors& colors);

} // namespace lopa
