#pragma once

#include "core/risk/results.h"
#include "core/text/delimited.h"

namespace lopa {

/// An excluded safeguard. It points into the study that it came from.
struct Exclusion {
    const Scenario* scenario = nullptr;
    const Cause* cause = nullptr;
    const Layer* layer = nullptr;
    const Safeguard* safeguard = nullptr;
};

QList<Exclusion> exclusionsOf(const Study& study);

/// The keys of the criteria that it is marked as failing.
QStringList failedCriteria(const Layer& layer);
/// "Not independent, not effective".
QString failedCriteriaText(const Layer& layer);

/// Or that none was given.
QString justificationText(const Layer& layer);
/// The scenario's gap if this one layer were credited. Nothing without a PFD, or while it is incomplete.
std::optional<double> gapIfCredited(const Study& study, const Exclusion& exclusion);

/// The numbers of the scenarios that do credit the safeguard.
QStringList creditedIn(const Study& study, const Results& results, Id safeguard);

/// With headings, for a table or a file.
TextRows exclusionRows(const Study& study, const Results& results, const QList<Exclusion>& exclusions);

} // namespace lopa
