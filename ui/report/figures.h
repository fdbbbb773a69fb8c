#pragma once

#include "core/reliability/pfd_curve.h"
#include "core/risk/totals.h"
#include "ui/style/marks.h"

class QPainter;
class QRectF;

namespace lopa {

// The report's own charts. QCustomPlot is a widget, so it cannot draw on the thread that writes the report.

struct Tile {
    qsizetype count = 0;
    QString label;
    StatusMark signal;
};

void paintTiles(QPainter& painter, const QRectF& room, const QList<Tile>& tiles);
/// The points have scenarios, and rise in N.
void paintFnCurve(QPainter& painter, const QRectF& room, const QList<Total>& points, const Rules& rules);
/// Beyond `knownYears` the curve is dashed.
void paintPfdCurve(QPainter& painter, const QRectF& room, const Safeguard& safeguard, const PfdCurve& curve,
                   std::optional<double> knownYears, std::optional<double> required);

} // namespace lopa
