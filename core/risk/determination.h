#pragma once

#include "core/risk/requirement.h"

namespace lopa {

/// What one scenario asks of a SIF that it credits.
struct SifNeed {
    const Safeguard* sif = nullptr;
    std::optional<double> pfd; ///< unset while the scenario is incomplete, or if no PFD would do
    std::optional<int> sil;
    double has = 1; ///< the worst PFD at which the scenario credits it
};

/// In the register's order. They point into the study.
QList<SifNeed> sifNeedsOf(const Study& study, const Results& results, const Scenario& scenario);

/// "SIF-201 needs SIL 2 (RRF 200)", and "it has RRF 10".
struct Need {
    QString what;
    QString has;
};

/// Those of its SIFs, then that of one more layer if no SIF can close the gap. None while it is incomplete.
QList<Need> needsOf(const Study& study, const Results& results, const Scenario& scenario);
QString needsText(const QList<Need>& needs);

/// The highest that it asks of a SIF, or of one more layer. Nothing while it is incomplete.
std::optional<int> silAskedFor(const Study& study, const Results& results, const Scenario& scenario);

/// "Improves SIF-1 to 1.0E-2"; empty for one that adds a layer.
QString improvementText(const Study& study, const Recommendation& recommendation);

} // namespace lopa
