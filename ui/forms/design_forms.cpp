#include "ui/forms/design_forms.h"

#include "core/edits/reliability_edits.h"
#include "core/reliability/verification.h"
#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "ui/forms/details.h"
#include "ui/looks/sil_schedule.h"

namespace lopa {
namespace {

void addFigures(Properties& properties, const std::vector<Figure>& figures)
{
    for (const Figure& figure : figures) {
        properties.fact(figure.name, {.text = figure.value, .detail = figure.how, .mostDetailLines = 8});
    }
}

/// λD and the diagnostic coverage are another way to enter λDU and λDD; each keeps the other as it is.
void addDangerousRate(Properties& properties, const Address& address, const Subsystem& subsystem)
{
    const auto total = subsystem.lambdaDu
                           ? std::optional(*subsystem.lambdaDu + subsystem.lambdaDd.value_or(0))
                           : std::nullopt;
    const double coverage = total ? subsystem.lambdaDd.value_or(0) / *total : 0;
    const auto add = [&](const QString& label, const QString& shown, bool isRate) {
        properties.add(
            {address,
             {.text = label, .tone = Tone::Muted},
             {shown},
             CellEntry{.name = Tr::tr("Edit %1").arg(label),
                       .text = shown,
                       .hint = Tr::tr("It sets λDU and λDD."),
                       .enter = [address, total, coverage, isRate](Draft& draft, const QString& text) {
                           const ParsedNumber parsed =
                               parseNumber(text, isRate ? Quantity::UndetectedRate : Quantity::Share);
                           if (!parsed.value || (!isRate && !total)) {
                               throw Error(parsed.value ? Tr::tr("Enter λD first.")
                                                        : Tr::tr("Enter one number."));
                           }
                           draft.note(parsed.note);
                           splitDangerousRate(draft.editNested<Subsystem>(address),
                                              isRate ? *parsed.value : *total,
                                              isRate ? coverage : *parsed.value);
                       }}});
    };
    add(Tr::tr("λD /h"), total ? statedScientific(*total) : QString(), true);
    add(Tr::tr("Diagnostic coverage"), total ? plainText(100 * coverage) + u'%' : QString(), false);
}

} // namespace

QString longestIntervalText(const Safeguard& safeguard, double requiredPfd)
{ // Rounded down, so that the interval shown does meet it.
    const auto text = [](std::optional<double> longest) {
        return longest
                   ? Tr::tr("%1 (%2)").arg(quantityText(std::floor(*longest * 100) / 100, Quantity::Years),
                                           Tr::tr("%1 days").arg(std::floor(*longest * daysPerYear)))
                   : Tr::tr("None meets it");
    };
    QStringList parts{followsItsInterval(safeguard) ? text(maxIntervalYears(safeguard, requiredPfd))
                                                    : Tr::tr("No subsystem follows the SIF's interval")};
    for (const Subsystem& each : safeguard.design) {
        if (each.testIntervalYears && !each.pfd) {
            parts << subsystemName(safeguard, each) + ": " +
                         text(maxIntervalYears(safeguard, each, requiredPfd));
        }
    }
    return parts.join(u'\n');
}

void describeVerification(Properties& properties, const Document& document, const Safeguard& safeguard)
{
    const Study& study = document.study();
    const Requirement requirement = requirementOf(study, document.results(), safeguard.id);
    const auto* governing = study.find<Scenario>(requirement.governingScenario);
    properties.fact(Tr::tr("Required"),
                    governing ? CellLook{.text = requirementText(study, safeguard, requirement),
                                         .detail = Tr::tr("Scenario %1 governs").arg(governing->number),
                                         .bold = true}
                              : CellLook{Tr::tr("No complete scenario credits it")});
    properties.fact(Tr::tr("Achieved"), achievedLook(document.situation(), safeguard, requirement));
    properties.fields(Address::of(safeguard), {&Safeguard::testIntervalYears});
    if (requirement.pfd && designPfd(safeguard, 1.0)) {
        properties.fact(Tr::tr("Longest interval"), {longestIntervalText(safeguard, *requirement.pfd)});
        addFigures(properties, remediesFor(safeguard, *requirement.pfd));
    }
    if (requirement.demandPerYear) {
        properties.fact(Tr::tr("Demands /yr"),
                        {plainText(*requirement.demandPerYear, 2),
                         !requirement.highDemand() ? Tr::tr("Low-demand mode") : Tr::tr("High-demand mode")});
    }
    if (const auto pfh = designPfh(safeguard)) {
        properties.fact(Tr::tr("PFH /h"), {scientific(*pfh)});
    } else if (designPfd(safeguard, safeguard.testIntervalYears)) {
        properties.fact(Tr::tr("PFH /h"),
                        {.text = Tr::tr("Not known: a subsystem has only a fixed PFD"), .tone = Tone::Muted});
    }
    if (requirement.sil) {
        properties.fact(Tr::tr("Fault tolerance"),
                        {Tr::tr("%1 required of each subsystem")
                             .arg(requiredFaultTolerance(*requirement.sil, requirement.highDemand()))});
    }
    properties.fields(Address::of(safeguard), {&Safeguard::pfd});
    properties.last().title.text = Tr::tr("Claimed PFD");
    if (!safeguard.pfd) {
        properties.last().value = {.text = Tr::tr("None, so the design's counts"), .prompt = true};
    }
    if (safeguard.design.empty()) {
        properties.fields(Address::of(safeguard), {&Safeguard::verification});
    }
    describeFindings(properties, document, safeguard.id, safeguard.id);
}

void describeSubsystem(Properties& properties, const Safeguard& safeguard, const Subsystem& subsystem)
{
    const Address address = Address::of(safeguard).child(subsystem.id);
    properties.heading(subsystemName(safeguard, subsystem));
    properties.fact(
        Tr::tr("Unfinished"),
        CellLook{whyUnfinished(subsystem, safeguard.testIntervalYears)}.with(markOf(Standing::Incomplete)));
    addDangerousRate(properties, address, subsystem);
    properties.fields(address, {&Subsystem::device, &Subsystem::source, &Subsystem::betaD,
                                &Subsystem::mrtHours, &Subsystem::pfd, &Subsystem::lastTested});
    const auto equations = equationsOf(safeguard, subsystem);
    if (!equations.empty()) {
        properties.heading(Tr::tr("Equations, in hours"));
    }
    addFigures(properties, equations);
}

} // namespace lopa
