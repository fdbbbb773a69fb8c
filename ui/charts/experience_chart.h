#pragma once

#include "core/schedule/experience.h"
#include "ui/style/colors.h"

class QPainter;
class QRectF;

namespace lopa {

/// A line for each that is observed: the range that its record allows, beside what the study assumes. Those
/// that do not fit are left out, but never `chosen`. Returns what to say instead if there is none.
QString paintExperience(QPainter& painter, const QRectF& room, QList<Experience> all, const Colors& colors,
                        qsizetype chosen = -1);

} // namespace lopa
