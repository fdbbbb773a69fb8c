#include "ui/pages/review/checks_tab.h"

#include "core/checks/waivers.h"
#include "core/edits/review_edits.h"
#include "core/schema/choices.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/grid/form_view.h"
#include "ui/looks/finding_looks.h"
#include "ui/style/widgets.h"
#include <QLabel>

namespace lopa {
namespace {

/// One that is on asks for a reason, and one that is off is switched on by a click.
CellEntry switchEntry(Rule rule, const RuleOff* off)
{
    const QString on = Tr::tr("On");
    return {.name = Tr::tr("Switch the check %1").arg(keyOf(rule)),
            .text = off ? off->reason : QString(),
            .hint = Tr::tr("Why is it off? The report lists the checks that are off, with their reasons."),
            .toggled = off ? std::optional(on) : std::nullopt,
            .enter = [rule, on](Draft& draft, const QString& text) {
                text.trimmed().compare(on, Qt::CaseInsensitive) == 0 ? switchRuleOn(draft, rule)
                                                                     : switchRuleOff(draft, rule, text);
            }};
}

void describeChecks(Properties& properties, const Study& study)
{
    const Rules& rules = study.rules();
    for (int i = 0; i < ruleTable().size(); ++i) {
        const auto rule = static_cast<Rule>(i);
        const RuleOff* off =
            isSwitchedOff(rules, rule) ? &*std::ranges::find(rules.off, rule, &RuleOff::rule) : nullptr;
        const bool fixed = isAboutPlantState(rule);
        const QString on = fixed ? Tr::tr("Always on") : Tr::tr("On");
        properties.add(
            {Address::of(rules), CellLook{keyOf(rule)}.with(markOf(infoOf(rule).gravity)),
             CellLook{off ? joinFilled({Tr::tr("Off"), off->reason}, ": ") : on,
                      labelOf(infoOf(rule).gravity) + ". " + infoOf(rule).reason}
                 .with({off ? Mark::Box : Mark::TickedBox, off || fixed ? Tone::Muted : Tone::Accent}),
             fixed ? std::nullopt : std::optional(switchEntry(rule, off))});
    }
}

} // namespace

QWidget* checksTab(Context& context)
{
    auto* checks =
        new FormView(context.document, nullptr, Tr::tr("Checks"), [&context](Properties& properties) {
            describeChecks(properties, context.document.study());
        });
    checks->setRowTitleWidth(15);
    return stackOf(noteLabel(Tr::tr("To switch a check off for this study, click it and give the reason. "
                                    "Thresholds are among the rules on the Study page.")),
                   checks);
}

} // namespace lopa
