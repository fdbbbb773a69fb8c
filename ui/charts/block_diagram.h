#pragma once

#include "core/study/equipment.h"
#include "ui/style/colors.h"

class QPainter;
class QRectF;

namespace lopa {

/// The subsystems in series, each with its channels in parallel, its vote and its share of the PFD.
void paintBlockDiagram(QPainter& painter, const QRectF& room, const Safeguard& safeguard, Id chosen,
                       const Colors& colors);

} // namespace lopa
