#pragma once

#include "core/risk/working.h"
#include "core/standing/situation.h"
#include "ui/style/colors.h"

class QPainter;
class QRectF;

namespace lopa {

// Charts of one path. They are painted in the painter's font and units, so that the window and the report
// share them.

struct PathChart {
    QString title;
    std::vector<WorkingStep> steps;
    std::optional<double> tolerable;
    /// With several causes, the scenario's frequency: one cause under the target is not yet a pass.
    std::optional<double> total;
    QString totalLabel;
    Tone resultTone = Tone::Plain;
    QList<Tone> stepTones; ///< of each layer that is out or in doubt

    bool drawable() const { return steps.back().step.frequency.has_value(); }
};

PathChart pathChart(const Situation& situation, const Scenario& scenario, const Cause& cause,
                    const ReceptorResult& result);

/// The frequency falling factor by factor toward the target.
void paintWaterfall(QPainter& painter, const QRectF& room, const PathChart& chart, const Colors& colors);

/// Each factor as a branch: it stops the sequence, or the sequence goes on.
void paintEventTree(QPainter& painter, const QRectF& room, const PathChart& chart, const Colors& colors);

} // namespace lopa
