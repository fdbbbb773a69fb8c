#pragma once

#include "core/change/draft.h"
#include "core/checks/finding.h"

namespace lopa {

/// Sets the finding aside until its values change. Throws Error if the reason is blank.
void waive(Draft& draft, const Finding& finding, const QString& reason, const QString& author, QDate today);
void switchRuleOn(Draft& draft, Rule rule);
void switchRuleOff(Draft& draft, Rule rule, const QString& reason);
void parkQuestion(Draft& draft, Id scenario, const QString& text);

} // namespace lopa
