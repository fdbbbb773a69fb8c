#pragma once

#include "core/risk/scenario_result.h"

namespace lopa {

// A result's explanation of itself: the arithmetic with its numbers, and where each came from.

struct WorkingStep {
    Step step;
    QString label;  ///< short: a tag, or the kind of enabler
    QString name;   ///< the label with its description
    QString factor; ///< "× 1.0E-2"
    QString source;
};

std::vector<WorkingStep> workingOf(const Path& path);

struct Figure {
    QString name;
    QString value;
    QString how;
};

struct MainFigures {
    Figure mitigated;
    Figure tolerable;
    Figure gap;
};
MainFigures mainFiguresOf(const Study& study, const Scenario& scenario, const ReceptorResult& result);

/// From the causes' frequencies to the gap, and the figures shown beside it.
std::vector<Figure> figuresOf(const Study& study, const Scenario& scenario, const ReceptorResult& result);

/// "0.1 × 0.1 (SIF-103) × 0.1 (Ignition) = 1.0E-3 /yr".
QString arithmeticOf(const Path& path);

QString frequencySourceText(const Study& study, const Cause& cause);
QString pfdSourceText(const Study& study, const Safeguard& safeguard, const Layer* layer);
QString enablerSourceText(const Study& study, const Enabler& enabler);

struct Field;
/// For a blank PFD or frequency, the value that counts in its place: "0.01, as the safeguard". Else nothing.
QString inForceText(const Study& study, const Field& field, const Record& record);

} // namespace lopa
