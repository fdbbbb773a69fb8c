#pragma once

#include "core/study/rule.h"

#include <QList>

namespace lopa {

struct RuleInfo {
    const char* key = nullptr;
    Gravity gravity = Gravity::Note;
    QString reason; ///< why the rule exists
    QString brief;  ///< for an error: what is wrong, in a few words; %1 is the tag
};

/// In the order of Rule.
const QList<RuleInfo>& ruleTable();

inline const RuleInfo& infoOf(Rule rule)
{
    return ruleTable().at(static_cast<int>(rule));
}

} // namespace lopa
