#pragma once

#include "core/risk/results.h"
#include "core/schema/rule_table.h"
#include "core/schema/walk.h"

namespace lopa {

struct Finding {
    Rule rule = Rule::Incomplete;
    Address address; ///< what it concerns; the study's About for the study as a whole
    Id safeguard = Id::None;
    QString message;
    QString values; ///< what a waiver must match
    Id waiver = Id::None;

    Gravity gravity() const { return infoOf(rule).gravity; }
    Id scenario() const { return address.table == Table::Scenarios ? address.top : Id::None; }
    Id initiator() const { return address.table == Table::Initiators ? address.top : Id::None; }
    bool open() const { return waiver == Id::None; }
    bool operator==(const Finding&) const = default;
};

using FindingList = QList<Finding>;

// Each runs the checks that are not switched off, and knows nothing of waivers.

FindingList inspectScenario(const Study& study, const Results& results, const Scenario& scenario,
                            bool hasSuccessCase);
FindingList inspectSafeguard(const Study& study, const Results& results, const Safeguard& safeguard,
                             const QDateTime& now);
FindingList inspectInitiator(const Study& study, const Initiator& initiator, const QDateTime& now);
FindingList inspectStudy(const Study& study, const Results& results, QDate lastIssued, QDate today);

/// That of the safeguard or the initiator which it concerns, if any.
QString tagOf(const Study& study, const Finding& finding);
/// "1.2, cause 2", a tag, or "The study".
QString placeOf(const Study& study, const Finding& finding);

} // namespace lopa
