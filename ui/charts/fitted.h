#pragma once

#include "core/reliability/deferral_limit.h"
#include "ui/charts/log_plotter.h"

#include <memory>

namespace lopa {

/// A population's fit, or why it has none.
struct Fitted {
    std::vector<Observation> observations;
    WeibullFit::Model model = WeibullFit::Model::Plain;
    std::optional<WeibullFit> fit;
    QString refusal;
    QList<QPointF> lower; ///< the plain curve's band
    QList<QPointF> upper;

    double oldest() const { return observations.empty() ? 0 : observations.back().age; }
};

/// The last few are kept, since every edit and every move of the mouse asks again.
std::shared_ptr<const Fitted> fittedOf(const Population& population,
                                       WeibullFit::Model model = WeibullFit::Model::Plain);

/// The band and the observed shares.
void drawEvidence(const LogPlotter& plotter, const Fitted& fitted);

} // namespace lopa
