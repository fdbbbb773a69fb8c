#pragma once

#include "core/checks/finding.h"
#include "core/study/review.h"

namespace lopa {

/// One for a rule about the plant's state that gives no last day lasts so many days.
inline constexpr int defaultWaiverDays = 90;

/// Invalid if it does not run out.
QDate lastDayOf(const Waiver& waiver);
/// By its level where it has one, else by its own target. They have no ids yet.
std::vector<WaivedSeverity> severitiesOf(const Study& study, const Scenario& scenario);
/// Whether the scenario is now assessed for a further receptor, or at a graver level.
bool hasSeverityRisen(const std::vector<WaivedSeverity>& then, const Study& study, const Scenario& scenario);
/// Whether it is about this finding, and has neither run out nor lapsed.
bool setsAside(const Study& study, const Waiver& waiver, const Finding& finding, QDate today);

/// A rule about the plant's state is on whatever the study says.
bool isSwitchedOff(const Rules& rules, Rule rule);

/// "Waived by Plant manager on 2027-01-04, until 2027-02-01: the reason".
QString waiverText(const Waiver& waiver);

/// The ids of the settings that have an effect.
IdList switchedOff(const Rules& rules);

} // namespace lopa
