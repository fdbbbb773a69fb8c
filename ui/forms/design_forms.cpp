#include "ui/forms/design_forms.h"

#include "core/edits/reliability_edits.h"
#include "core/reliability/verification.h"
#include "core/sif/sif_design.h"
#include "core/sif/tolerance.h"
#include "core/sif/votes.h"
#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/forms/details.h"
#include "ui/looks/design_looks.h"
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
void addDangerousRate(Properties& properties, const Address& address, const Element& part)
{
    const auto total =
        part.lambdaDu ? std::optional(*part.lambdaDu + part.lambdaDd.value_or(0)) : std::nullopt;
    const double coverage = total ? part.lambdaDd.value_or(0) / *total : 0;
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
                           splitDangerousRate(draft.editNested<Element>(address),
                                              isRate ? *parsed.value : *total,
                                              isRate ? coverage : *parsed.value);
                       }}});
    };
    add(Tr::tr("λD /h"), total ? statedScientific(*total) : QString(), true);
    add(Tr::tr("Diagnostic coverage"), total ? plainText(100 * coverage) + u'%' : QString(), false);
}

void addBetaFactor(Properties& properties, const Address& address, const Subsystem& subsystem)
{
    properties.fields(address, {&Subsystem::betaFactor});
    Suggestions published;
    for (const BetaFactor& each : betaFactorsFor(subsystem.vote)) {
        published.append({plainText(each.value), each.source, plainText(each.value)});
    }
    Properties::Line& line = properties.last();
    if (!published.isEmpty() && line.entry) {
        line.value.detail = Tr::tr("Suggested for %1: %2 (%3)")
                                .arg(subsystem.vote.text(), published.front().text, published.front().detail);
        line.entry->listsAll = true;
        line.entry->suggest = [published](const QString& typed) {
            return typed.isEmpty() ? published : Suggestions();
        };
    }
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
    QStringList parts{followsItsInterval(safeguard)
                          ? text(maxIntervalYears(withFixedPfdsPinned(safeguard), requiredPfd))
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
        properties.fact(
            Tr::tr("Longest interval"),
            {longestIntervalText(safeguard, *requirement.pfd),
             requirement.highDemand() ? Tr::tr("For its PFD alone, and not its PFH") : QString()});
    }
    if (requirement.demandPerYear) {
        properties.fact(
            Tr::tr("Demands /yr"),
            {demandRateText(requirement),
             joinFilled({requirement.highDemand() ? Tr::tr("High-demand mode") : Tr::tr("Low-demand mode"),
                         demandDoubtText(requirement)},
                        ". ")});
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
    addFigures(properties, furtherResults(study, safeguard));
}

void describePart(Properties& properties, const Safeguard& safeguard, const Subsystem& subsystem,
                  const Element& part)
{
    const Address address = Address::of(safeguard).child(part.id);
    const bool whole = part.id == subsystem.id;
    properties.fact(
        Tr::tr("Unfinished"),
        CellLook{whyUnfinished(subsystem, safeguard.testIntervalYears)}.with(markOf(Standing::Incomplete)));
    if (whole && subsystem.listsElements()) {
        properties.fact(Tr::tr("Elements"), {Tr::tr("Click one in the diagram, or pick it above.")});
        properties.fields(address, {&Subsystem::source});
        if (subsystem.systematicCapability) {
            properties.fields(address, {&Subsystem::systematicCapability});
        }
    } else if (whole && subsystem.pfd) {
        properties.fields(address, {&Subsystem::pfd, &Subsystem::pfdIntervalYears, &Subsystem::pfh,
                                    &Subsystem::spuriousPerYear});
        properties.fields(address,
                          {subsystem.role == SubsystemRole::Logic ? RecordMember(&Subsystem::certifiedSil)
                                                                  : &Subsystem::priorUse,
                           &Subsystem::systematicCapability, &Subsystem::source});
        return;
    } else {
        if (!whole) {
            properties.fields(address, {&Element::name, &Element::lambdaDu, &Element::lambdaDd});
        }
        properties.fields(
            address, {&Element::device, &Element::lambdaS, &Element::systematicCapability, &Element::source});
        if (!whole) {
            properties.fields(address, {&Element::coverage, &Element::partialCoverage});
        }
        properties.fields(address, {&Element::deviceType, &Element::priorUse});
        addDangerousRate(properties, address, part);
    }
    if (whole) {
        properties.fields(address, {&Subsystem::pfd});
    }
}

void describeUpkeep(Properties& properties, const Safeguard& safeguard, const Subsystem& subsystem)
{
    const Address address = Address::of(safeguard).child(subsystem.id);
    properties.heading(subsystemName(safeguard, subsystem));
    if (subsystem.supposed) {
        properties.fields(address, {&Subsystem::supposed});
    }
    properties.fields(address, {&Subsystem::partialIntervalYears, &Subsystem::partialCoverage,
                                &Subsystem::partialLastTested, &Subsystem::lastTested, &Subsystem::mrtHours,
                                &Subsystem::detectedFault});
    if (subsystem.vote.faultTolerance() > 0 || subsystem.betaD || subsystem.betaFactor) {
        addBetaFactor(properties, address, subsystem);
        properties.fields(address, {&Subsystem::betaD});
    }
}

void describeEquations(Properties& properties, const Safeguard& safeguard, const Subsystem& subsystem)
{
    properties.heading(Tr::tr("%1, in hours").arg(subsystemName(safeguard, subsystem)));
    properties.fact(Tr::tr("None"), {subsystem.pfd ? Tr::tr("It has a fixed PFD.")
                                                   : whyUnfinished(subsystem, safeguard.testIntervalYears)});
    addFigures(properties, equationsOf(safeguard, subsystem));
    addFigures(properties, safeFailureEquationsOf(subsystem));
}

} // namespace lopa
