#pragma once

#include "core/change/draft.h"
#include "core/checks/finding.h"

namespace lopa {

struct Waiving {
    QString reason;
    QString author;
    QDate today;
    QDate until; ///< its last day, which one for a rule about the plant's state must have
};

/// Sets the finding aside until its values change, its scenario's severity rises or its time is up. Throws
/// Error.
void waive(Draft& draft, const Finding& finding, const Waiving& how);

void switchRuleOn(Draft& draft, Rule rule);
/// Throws Error if the reason is blank, or the rule is about the plant's state.
void switchRuleOff(Draft& draft, Rule rule, const QString& reason);
void parkQuestion(Draft& draft, Id scenario, const QString& text);

} // namespace lopa
