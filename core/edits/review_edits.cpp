#include "core/edits/review_edits.h"

#include "core/checks/waivers.h"
#include "core/schema/choices.h"
#include "core/study/proceedings.h"
#include "core/study/review.h"
#include "core/text/error.h"
#include "core/text/tr.h"

namespace lopa {

void waive(Draft& draft, const Finding& finding, const Waiving& how)
{
    if (how.reason.trimmed().isEmpty()) {
        throw Error(Tr::tr("A waiver needs a reason."));
    }
    if (isAboutPlantState(finding.rule) && !how.until.isValid()) {
        throw Error(Tr::tr("A waiver of %1 needs a last day, since it is about the plant's state.")
                        .arg(keyOf(finding.rule)));
    }
    if (isAboutPlantState(finding.rule) && how.until > how.today.addYears(1)) {
        throw Error(Tr::tr("A waiver about the plant's state lasts a year at most, to %1.")
                        .arg(how.today.addYears(1).toString(Qt::ISODate)));
    }
    if (how.until.isValid() && how.until < how.today) {
        throw Error(Tr::tr("%1 has passed.").arg(how.until.toString(Qt::ISODate)));
    }
    Waiver waiver;
    waiver.rule = finding.rule;
    waiver.scenario = finding.scenario();
    waiver.safeguard = finding.safeguard;
    waiver.initiator = finding.initiator();
    waiver.values = finding.values;
    waiver.reason = how.reason.trimmed();
    waiver.name = how.author;
    waiver.date = how.today;
    waiver.until = how.until;
    if (const auto* scenario = draft.study().find<Scenario>(waiver.scenario)) {
        waiver.severities = severitiesOf(draft.study(), *scenario);
    }
    draft.insert(waiver);
}

void switchRuleOn(Draft& draft, Rule rule)
{
    std::erase_if(draft.edit<Rules>(draft.study().rules().id).off,
                  [rule](const RuleOff& each) { return each.rule == rule; });
}

void switchRuleOff(Draft& draft, Rule rule, const QString& reason)
{
    if (isAboutPlantState(rule)) {
        throw Error(Tr::tr("%1 is about the plant's state, and cannot be switched off. A finding can be "
                           "waived for a time.")
                        .arg(keyOf(rule)));
    }
    if (reason.trimmed().isEmpty()) {
        throw Error(Tr::tr("A check is switched off only with a reason."));
    }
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
