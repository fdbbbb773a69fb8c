#pragma once

#include "core/schedule/plant.h"
#include "core/study/study.h"
#include "ui/style/colors.h"

class QPainter;
class QRectF;

namespace lopa {

/// A line for each safeguard or initiator that has a bypass, a deferral or a due test in the period, the most
/// urgent first. Returns what to say instead if there is none.
QString paintTimeline(QPainter& painter, const QRectF& room, const Study& study, const Plant& plant,
                      const QDateTime& now, int daysAhead, const Colors& colors);

} // namespace lopa
