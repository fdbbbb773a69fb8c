#include "core/edits/review_edits.h"

#include "core/study/proceedings.h"
#include "core/study/review.h"
#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {

void waive(Draft& draft, const Finding& finding, const QString& reason, const QString& author, QDate today)
{
    if (reason.trimmed().isEmpty()) {
        throw Error(Tr::tr("A waiver needs a reason."));
    }
    Waiver waiver;
    waiver.rule = finding.rule;
    waiver.scenario = finding.scenario();
    waiver.safeguard = finding.safeguard;
    waiver.initiator = finding.initiator();
    waiver.values = finding.values;
    waiver.reason = reason.trimmed();
    waiver.name = author;
    waiver.date = today;
    draft.insert(waiver);
}

void switchRuleOn(Draft& draft, Rule rule)
{
    std::erase_if(draft.edit<Rules>(draft.study().rules().id).off,
                  [rule](const RuleOff& each) { return each.rule == rule; });
}

void switchRuleOff(Draft& draft, Rule rule, const QString& reason)
{
    switchRuleOn(draft, rule);
    draft.edit<Rules>(draft.study().rules().id).off.push_back({{draft.newId()}, rule, reason.trimmed()});
}

void parkQuestion(Draft& draft, Id scenario, const QString& text)
{
    ParkedItem item;
    item.text = text.trimmed();
    item.scenario = scenario;
    draft.insert(item);
    draft.note(Tr::tr("Parked. It is on the Study page."));
}

} // namespace lopa
