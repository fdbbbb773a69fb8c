#include "core/schema/rule_table.h"

#include "core/schema/choices.h"
#include "core/text/tr.h"

namespace lopa {

const QList<RuleInfo>& ruleTable()
{
    using enum Gravity;
    static const QList<RuleInfo> rules{
        {"incomplete", Error, Tr::tr("A blank is never a pass.")},
        {"shared-component", Error, Tr::tr("One failure would defeat both, so their PFDs do not multiply.")},
        {"not-qualified", Error, Tr::tr("Only an independent, effective and auditable safeguard is an IPL.")},
        {"unconfirmed", Warning, Tr::tr("Credit rests on questions that nobody has answered.")},
        {"missing-basis", Warning, Tr::tr("A number with no source cannot be checked or kept true.")},
        {"undecided", Warning, Tr::tr("A reader cannot tell whether the team considered it.")},
        {"exclusion-unjustified", Error, Tr::tr("The next team will credit it by mistake.")},
        {"weak-layer", Warning, Tr::tr("An IPL reduces risk at least tenfold.")},
        {"not-normally-ipl", Warning,
         Tr::tr("Procedures, emergency response and fire protection seldom work that reliably.")},
        {"bpcs-pfd", Error, Tr::tr("More than tenfold reduction needs a safety instrumented system.")},
        {"bpcs-count", Error, Tr::tr("Loops in one control system fail together.")},
        {"bpcs-frequency", Warning,
         Tr::tr("No more may be claimed for a control system that is not a safety system.")},
        {"alarm-pfd", Warning, Tr::tr("People are that reliable only with a great deal of time.")},
        {"response-time", Error, Tr::tr("A layer that acts too late gives no protection.")},
        {"enabler-count", Warning, Tr::tr("Stacked modifiers are the easiest way to a wanted answer.")},
        {"enabler-credit", Warning,
         Tr::tr("Chance would be doing the work of two layers, and nobody tests chance.")},
        {"enabler-twice", Error, Tr::tr("The same chance is counted twice.")},
        {"enabler-receptor", Warning,
         Tr::tr("The environment and the plant are always present, and cannot escape.")},
        {"enabler-unjustified", Warning, Tr::tr("A modifier is a claim about the site, and needs evidence.")},
        {"presence-human", Warning, Tr::tr("Whoever errs or responds is usually there.")},
        {"time-at-risk-twice", Error, Tr::tr("Counting opportunities already allows for the time at risk.")},
        {"below-library", Error, Tr::tr("Doing better than the reference needs evidence.")},
        {"interval-above-library", Warning, Tr::tr("The library's figure holds only at its own interval.")},
        {"not-for-lopa", Warning, Tr::tr("No protection layer can stop such a failure; inspection must.")},
        {"high-demand", Warning,
         Tr::tr("Demands find the failure before a test does, so the plain product no longer holds.")},
        {"many-layers", Note, Tr::tr("With many layers, a common cause becomes likely.")},
        {"very-low", Note, Tr::tr("Such a low figure often comes from too much credit.")},
        {"mitigation-success", Note,
         Tr::tr("When mitigation works there is still a smaller, likelier outcome.")},
        {"sum-fails", Warning, Tr::tr("The consequence does not care which cause led to it.")},
        {"large-gap", Warning, Tr::tr("LOPA is too coarse for so large a gap.")},
        {"high-sil", Note, Tr::tr("SIL 3 is hard to achieve and harder to keep.")},
        {"high-consequence", Note, Tr::tr("Orders of magnitude are too coarse where many could die.")},
        {"gap-no-action", Warning, Tr::tr("A gap that nobody owns stays open.")},
        {"total-risk", Error, Tr::tr("Scenarios that are each met can add up to too much.")},
        {"sif-short", Error, Tr::tr("Being in the SIL band is not enough.")},
        {"sif-claim", Error, Tr::tr("The design cannot deliver what is claimed.")},
        {"sif-fault-tolerance", Error, Tr::tr("IEC 61511 asks for redundancy whatever the calculated PFD.")},
        {"sif-assumption", Warning, Tr::tr("The equations do not hold, or leave out what dominates.")},
        {"most-above-formula", Warning,
         Tr::tr("A bypass that long takes the layer out of its order of magnitude.")},
        {"test-overdue", Error, Tr::tr("A PFD or a frequency holds only while the tests are kept up.")},
        {"bypass-overrun", Error, Tr::tr("Nobody has agreed to the risk that the plant is now running.")},
        {"revalidation-due", Warning, Tr::tr("Plants change, and a study is good for five years.")}};
    return rules;
}

template <>
const QList<Choice>& choicesOf<Rule>()
{
    static const QList<Choice> choices = [] {
        QList<Choice> all;
        for (const RuleInfo& rule : ruleTable()) {
            all.append(Choice{rule.key, rule.key});
        }
        return all;
    }();
    return choices;
}

template <>
const QList<Choice>& choicesOf<Gravity>()
{
    static const QList<Choice> choices{
        {"error", Tr::tr("Error")}, {"warning", Tr::tr("Warning")}, {"note", Tr::tr("Note")}};
    return choices;
}

} // namespace lopa
