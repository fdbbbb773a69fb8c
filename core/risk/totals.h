#pragma once

#include "core/risk/results.h"

#include <map>

namespace lopa {

// Totals always sum causes, whatever the study's rule, and leave out incomplete scenarios.

struct Total {
    QString key; ///< names it in any language
    QString title;
    double frequency = 0;
    std::optional<double> limit;
    IdList scenarios;
    int leftOut = 0;       ///< the incomplete scenarios that would count
    double fatalities = 0; ///< for a point of the F–N curve

    bool overLimit() const;
};

struct Totals {
    QList<Total> byLevel;
    QList<Total> societal;   ///< the frequency of N or more deaths, by rising N
    QList<Total> individual; ///< by exposed group; each counts the scenarios that name none
    int fatalWithNoGroup = 0;
};

Totals totalsOf(const Study& study, const Results& results);

/// Each level's total, split by a text field of the scenarios: their node or their hazardous event.
QList<Total> totalsBy(const Study& study, const Results& results, QString Scenario::* field);

/// The criterion line's frequency of so many deaths or more, if the study has one. It falls, whichever sign
/// its slope has.
std::optional<double> fnLimit(const Rules& rules, double fatalities);

enum class Region : std::uint8_t {
    Unacceptable,
    Alarp,     ///< met, and asks for a statement
    Tolerable, ///< met, at a level that sets no broadly acceptable frequency
    BroadlyAcceptable,
};

/// The worst over the receptors; nothing while the scenario is incomplete.
std::optional<Region> regionOf(const Study& study, const Scenario& scenario, const ScenarioResult& result);
QString regionText(Region region);

/// A decade is centred on its power of ten: -2 spans 3.16E-3 to 3.16E-2.
int decadeOf(double frequency);

/// One receptor's complete scenarios, by level and decade. Id::None is the level of those with only a target.
struct RiskMatrix {
    std::map<std::pair<Id, int>, IdList> cells;
    int leftOut = 0;
};

RiskMatrix riskMatrix(const Study& study, const Results& results, Id receptor, bool mitigated);

} // namespace lopa
