#include "core/schema/rule_table.h"

#include "core/schema/choices.h"
#include "core/text/tr.h"

namespace lopa {

namespace {

/// Not inlined, since ruleTable is called for every check and would pay for this function's large frame.
Q_NEVER_INLINE QList<RuleInfo> allRules()
{
    using enum Gravity;
    return {
        {"incomplete", Error, Tr::tr("A blank is never a pass."), Tr::tr("%1 has no PFD")},
        {"shared-component", Error, Tr::tr("One failure would defeat both, so their PFDs do not multiply."),
         Tr::tr("%1 is not independent")},
        {"not-qualified", Error, Tr::tr("Only an independent, effective and auditable safeguard is an IPL."),
         Tr::tr("%1 does not qualify as an IPL")},
        {"unconfirmed", Warning, Tr::tr("Credit rests on questions that nobody has answered.")},
        {"missing-basis", Warning, Tr::tr("A number with no source cannot be checked or kept true.")},
        {"undecided", Warning, Tr::tr("A reader cannot tell whether the team considered it.")},
        {"exclusion-unjustified", Error, Tr::tr("The next team will credit it by mistake."),
         Tr::tr("%1 is excluded with no reason")},
        {"weak-layer", Warning, Tr::tr("An IPL reduces risk at least tenfold.")},
        {"not-normally-ipl", Warning,
         Tr::tr("Procedures, emergency response and fire protection seldom work that reliably.")},
        {"bpcs-pfd", Error, Tr::tr("More than tenfold reduction needs a safety instrumented system."),
         Tr::tr("%1 claims too much for the BPCS")},
        {"bpcs-count", Error, Tr::tr("Loops in one control system fail together."),
         Tr::tr("the BPCS is counted too often")},
        {"bpcs-frequency", Warning,
         Tr::tr("No more may be claimed for a control system that is not a safety system.")},
        {"alarm-pfd", Warning, Tr::tr("People are that reliable only with a great deal of time."),
         Tr::tr("%1 claims more than a person can give")},
        {"response-time", Error, Tr::tr("A layer that acts too late gives no protection."),
         Tr::tr("%1 acts too late")},
        {"enabler-count", Warning, Tr::tr("Stacked modifiers are the easiest way to a wanted answer.")},
        {"enabler-credit", Warning,
         Tr::tr("Chance would be doing the work of two layers, and nobody tests chance.")},
        {"enabler-twice", Error, Tr::tr("The same chance is counted twice."),
         Tr::tr("a modifier is counted twice")},
        {"enabler-receptor", Warning,
         Tr::tr("The environment and the plant are always present, and cannot escape.")},
        {"enabler-unjustified", Warning, Tr::tr("A modifier is a claim about the site, and needs evidence.")},
        {"presence-human", Warning, Tr::tr("Whoever errs or responds is usually there.")},
        {"time-at-risk-twice", Error, Tr::tr("Counting opportunities already allows for the time at risk."),
         Tr::tr("the time at risk is counted twice")},
        {"below-library", Error, Tr::tr("Doing better than the reference needs evidence."),
         Tr::tr("a figure is below the library's")},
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
        {"total-risk", Error, Tr::tr("Scenarios that are each met can add up to too much."),
         Tr::tr("a total is over its limit")},
        {"sif-short", Error, Tr::tr("Being in the SIL band is not enough."),
         Tr::tr("%1 misses its required PFD or PFH")},
        {"sif-claim", Error, Tr::tr("The design cannot deliver what is claimed."),
         Tr::tr("the design of %1 does not bear out its claim")},
        {"sif-fault-tolerance", Error, Tr::tr("IEC 61511 asks for redundancy whatever the calculated PFD."),
         Tr::tr("%1 lacks fault tolerance")},
        {"sif-assumption", Warning, Tr::tr("The equations do not hold, or leave out what dominates.")},
        {"most-above-formula", Warning,
         Tr::tr("A bypass that long takes the layer out of its order of magnitude.")},
        {"test-overdue", Error, Tr::tr("A PFD or a frequency holds only while the tests are kept up."),
         Tr::tr("the test of %1 is overdue")},
        {"bypass-overrun", Error, Tr::tr("Nobody has agreed to the risk that the plant is now running."),
         Tr::tr("the bypass of %1 has overrun")},
        {"revalidation-due", Warning, Tr::tr("Plants change, and a study is good for five years.")},
        {"failed-unrepaired", Error,
         Tr::tr("A layer that has failed protects nothing until it is put right."), Tr::tr("%1 has failed")},
        {"bypass-open", Error, Tr::tr("A bypass with no end is forgotten."),
         Tr::tr("the bypass of %1 has no end")},
        {"bypass-unapproved", Error, Tr::tr("The plant is running a risk that the rules do not allow."),
         Tr::tr("the bypass of %1 is not allowed")},
        {"date-future", Error, Tr::tr("A mistyped year hides an overdue test."),
         Tr::tr("a record of %1 is dated in the future")},
        {"never-tested", Warning, Tr::tr("With no last test, no test ever falls due.")},
        {"interval-lengthened", Error,
         Tr::tr("A layer that is tested less often is more often found failed."),
         Tr::tr("%1 is tested less often than its PFD assumes")},
        {"mdt-unsupported", Error, Tr::tr("A test that late takes the layer out of its order of magnitude."),
         Tr::tr("the MDT of %1 has no support")},
        {"target-lenient", Error,
         Tr::tr("A scenario may be held to more than the criteria ask, but not to less."),
         Tr::tr("its target is more lenient than its level")},
        {"people-unassessed", Error, Tr::tr("The harm to people would be left out of the result."),
         Tr::tr("the harm to people is not assessed")},
        {"figure-unsupported", Error, Tr::tr("A very low figure with no source is often a slip of the keys."),
         Tr::tr("a very low figure has no source")},
        {"one-operator", Error, Tr::tr("Someone who misses one call is likely to miss the next."),
         Tr::tr("%1 may rest on the same operator as another layer")},
        {"layer-below-own", Error, Tr::tr("A safeguard does better against one cause only for a reason."),
         Tr::tr("%1 is credited below its own PFD")},
        {"layer-receptors", Warning,
         Tr::tr("A limit that is set on one cause is easily missed on the next.")},
        {"layer-order", Warning,
         Tr::tr("Layers in the wrong order hide demands on the one that acts first.")},
        {"ignition-environment", Warning, Tr::tr("A spill harms the environment whether or not it ignites.")},
        {"sif-unverified", Warning, Tr::tr("A SIL has to be shown by calculation.")},
        {"sif-parts", Error,
         Tr::tr("A SIF is its sensors, its logic solver and its final elements together."),
         Tr::tr("%1 is only part of a SIF")},
        {"source-changed", Error, Tr::tr("A figure holds only while its source supports it."),
         Tr::tr("%1 uses a lower failure rate than its device has")},
        {"records-worse", Error, Tr::tr("The site's own tests outrank any reference figure."),
         Tr::tr("the plant's records do not support %1")},
        {"split-consequence", Warning,
         Tr::tr("One consequence that is split in parts gets its target several times.")},
        {"success-case", Warning,
         Tr::tr("Mitigation is called on by every cause of its scenario, and as often.")},
        {"criteria-order", Error, Tr::tr("More deaths cannot be tolerated more often than fewer."),
         Tr::tr("its risk criteria are out of order")},
        {"alarp-missing", Note,
         Tr::tr("Such a risk is tolerable only if no further measure is reasonably practicable.")},
        {"import-doubt", Error,
         Tr::tr("A figure counts only once someone knows that it was read as it was meant."),
         Tr::tr("a guess of the import is not confirmed")},
        {"sif-capability", Error, Tr::tr("Redundancy and testing do not mend a fault in a device's design."),
         Tr::tr("%1 lacks systematic capability")},
        {"sif-spurious", Warning, Tr::tr("A SIF that often trips for nothing gets bypassed.")},
        {"sif-unassessed", Warning, Tr::tr("A PFD alone does not show a SIL.")},
        {"experience-worse", Error, Tr::tr("What the plant has seen outranks what the study assumes."),
         Tr::tr("%1 has had more events than is assumed")},
        {"events-uncompared", Warning,
         Tr::tr("A count of events gives no frequency without the time in which they were counted.")},
        {"screening-incomplete", Warning,
         Tr::tr("A HAZOP row that needs a LOPA is easily lost on the way to it.")}};
}

} // namespace

const QList<RuleInfo>& ruleTable()
{
    static const QList<RuleInfo> rules = allRules();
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
