#pragma once

#include "core/checks/check.h"
#include "core/checks/finding.h"

namespace lopa {

bool includes(Sought sought, Rule rule);

// Each runs every check of its subject, and knows nothing of waivers or of the checks that are off.

FindingList inspectScenario(const ScenarioCase& whole);
FindingList inspectSafeguard(const Surroundings& around, const Safeguard& safeguard,
                             const Requirement& requirement, std::optional<double> lowestPfd);
FindingList inspectInitiator(const Surroundings& around, const Initiator& initiator);
FindingList inspectStudy(const Surroundings& around, QDate lastIssued);

} // namespace lopa
