#include "ui/forms/details.h"

#include "core/edits/approval.h"
#include "core/edits/enabler_edits.h"
#include "core/edits/library_picks.h"
#include "core/edits/scenario_edits.h"
#include "core/reliability/most.h"
#include "core/remedies/remedies.h"
#include "core/risk/requirement.h"
#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/sif/sif_design.h"
#include "core/study/follow_up.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/finding_looks.h"
#include "ui/looks/scenario_looks.h"

namespace lopa {
namespace {

void describeConditions(Properties& properties, const Study& study, Id library)
{
    if (const auto* entry = study.find<LibraryEntry>(library)) {
        properties.fact(Tr::tr("Conditions of %1").arg(entry->key),
                        {.text = joinFilled({entry->conditions, entry->note}, ". "), .fill = Tone::Warning});
    }
}

void describeCriteria(Properties& properties, const Address& layer)
{
    for (const Criterion criterion : iplCriteria) {
        properties.fields(layer, {criterion});
    }
}

void describeLayer(Properties& properties, const Context& context, const Address& address, const Layer& layer)
{
    const Study& study = context.document.study();
    const auto& safeguard = study.get<Safeguard>(layer.safeguard);
    properties.heading(Tr::tr("%1 on this cause").arg(safeguard.tag));
    properties.fields(address, {&Layer::status});
    properties.last().value.with(
        markOf(context.document.situation(), study.get<Scenario>(address.top), layer));
    describeFindings(properties, context.document, address.top, layer.id);
    if (!layer.credited()) {
        properties.fields(address, {&Layer::justification});
        describeCriteria(properties, address);
        properties.fact(Tr::tr("Excluded by"),
                        {joinFilled({layer.excludedBy, layer.excludedOn.toString(Qt::ISODate)}, ", ")});
        describeConditions(properties, study, safeguard.library);
        properties.fields(address, {&Layer::pfd, &Layer::receptors});
        return;
    }
    describeCriteria(properties, address);
    describeConditions(properties, study, safeguard.library);
    properties.fields(address, {&Layer::pfd});
    if (!layer.pfd) {
        properties.last().value = {
            .text =
                Tr::tr("%1, as the safeguard").arg(orDash(creditedPfd(safeguard).value, statedScientific)),
            .prompt = true};
    }
    properties.fields(address, {&Layer::receptors, &Layer::justification});
    properties.heading(Tr::tr("Further attributes of an IPL"));
    for (const Criterion attribute : furtherAttributes) {
        properties.fields(address, {attribute});
    }
    for (const Criterion attribute : operatorAttributes) {
        if (safeguard.needsAPerson() || (layer.*attribute).has_value()) {
            properties.fields(address, {attribute});
        }
    }
    if (safeguard.needsAPerson()) {
        properties.fields(address, {&Layer::responder});
    }
}

void describeEnabler(Properties& properties, const Focus& focus, const Address& cause)
{
    const Id id = focus.enabler()->id;
    properties.heading(actsBeforeLayers(focus.enabler()->kind)
                           ? Tr::tr("Enabler, before the layers")
                           : Tr::tr("Conditional modifier, after the layers"));
    properties.fields(cause.child(id), {&Enabler::kind, &Enabler::value, &Enabler::justification,
                                        &Enabler::receptors, &Enabler::description});
    if (!focus.cause()) {
        return;
    }
    const bool all = findById(focus.scenario()->enablers, id) != nullptr;
    const QString now = all ? Tr::tr("Yes") : Tr::tr("No");
    properties.add({cause.child(id),
                    {.text = Tr::tr("On all causes"), .tone = Tone::Muted},
                    CellLook{now}.with(all ? StatusMark{Mark::TickedBox, Tone::Accent}
                                           : StatusMark{Mark::Box, Tone::Muted}),
                    CellEntry{.name = Tr::tr("Edit enabler"),
                              .text = now,
                              .toggled = all ? Tr::tr("No") : Tr::tr("Yes"),
                              .enter = [cause, id](Draft& draft, const QString& text) {
                                  setOnAllCauses(draft, cause, id, parseFlag(text));
                              }}});
}

void describeItem(Properties& properties, const Context& context)
{
    const Focus& focus = context.focus;
    const Address cause = scenarioAddress(focus.spot().scenario, focus.spot().cause);
    if (const Layer* layer = focus.layer()) {
        describeLayer(properties, context, cause.child(layer->id), *layer);
    } else if (focus.enabler()) {
        describeEnabler(properties, focus, cause);
        describeFindings(properties, context.document, cause.top, focus.spot().item);
    } else if (focus.cause()) {
        properties.heading(Tr::tr("Cause %1 of %2")
                               .arg(indexById(focus.scenario()->causes, cause.id) + 1)
                               .arg(focus.scenario()->causes.size()));
        describeFindings(properties, context.document, cause.top, cause.id);
        properties.fields(cause, {&Cause::type, &Cause::components, &Cause::availableMinutes,
                                  &Cause::justification, &Cause::library});
        describeConditions(properties, context.document.study(), focus.cause()->library);
        properties.fields(cause, {&Cause::initiator, &Cause::frequency, &Cause::opportunitiesPerYear,
                                  &Cause::errorProbability});
    }
}

/// A click takes the step, or starts its answer.
void offer(Properties& properties, const Address& address, const Remedy& remedy)
{
    const bool asks = !remedy.question.isEmpty();
    properties.add({address,
                    {.text = Tr::tr("To mend it"), .tone = Tone::Muted},
                    CellLook{.text = remedy.name, .bold = true}.with({Mark::Shut, Tone::Accent}),
                    CellEntry{.name = QString(remedy.name).remove(u'…'),
                              .text = remedy.offered,
                              .hint = asks ? remedy.question : Tr::tr("Enter takes this step."),
                              .always = true,
                              .stays = true,
                              .toggled = asks ? std::nullopt : std::optional(remedy.name),
                              .enter = remedy.apply}});
}

} // namespace

void describeFindings(Properties& properties, const Document& document, Id subject, Id record)
{
    // A scenario that is still being typed is not covered in red.
    const bool typing = document.study().find<Scenario>(subject) && !document.results().of(subject).gap;
    QStringList offered;
    for (const Finding& finding : document.findings().of(subject)) {
        if (finding.open() && (finding.address.id == record || finding.layers.contains(record))) {
            CellLook look = findingLook(document.study(), finding);
            properties.fact(labelOf(finding.gravity()), typing ? look.with({look.mark, Tone::Muted}) : look);
            if (const auto remedy =
                    document.editable() ? remedyFor(document.situation(), finding) : std::nullopt;
                remedy && !offered.contains(remedy->name)) {
                offered << remedy->name;
                offer(properties, finding.address, *remedy);
            }
        }
    }
}

void describeSafeguard(Properties& properties, const Document& document, const Safeguard& safeguard)
{
    const Study& study = document.study();
    const Address address = Address::of(safeguard);
    const Requirement requirement = requirementOf(study, document.results(), safeguard.id);
    const auto users = document.results().scenariosUsing(safeguard.id).size();
    properties.heading(QString("%1, %2").arg(
        safeguard.tag, counted(users, Tr::tr("in %1 scenario"), Tr::tr("in %1 scenarios"))));
    describeFindings(properties, document, safeguard.id, safeguard.id);
    if (document.plant().isOut(safeguard.id)) {
        properties.fact(Tr::tr("Condition"), conditionLook(document.plant().conditionOf(safeguard.id)));
    }
    properties.fields(address, {&Safeguard::description, &Safeguard::pfd, &Safeguard::testIntervalYears});
    if (safeguard.pfdIntervalYears && !safeguard.hasEquations()) {
        properties.fact(fieldOf<&Safeguard::pfdIntervalYears>().label,
                        {quantityText(*safeguard.pfdIntervalYears, Quantity::Years)});
    }
    if (safeguard.isSif() || safeguard.toBeDetermined) {
        properties.fields(address, {&Safeguard::toBeDetermined});
    }
    if (safeguard.needsAPerson()) {
        properties.fields(address, {&Safeguard::responder});
    }
    if (safeguard.type == SafeguardType::Sif && safeguard.design.empty()) {
        properties.fields(address, {&Safeguard::verification});
    }
    if (!safeguard.design.empty()) {
        const auto pfd = designPfd(safeguard, safeguard.testIntervalYears);
        properties.fact(Tr::tr("PFD of its design"),
                        {pfd ? scientific(*pfd) : Tr::tr("The design is unfinished")});
    }
    const auto* governing = study.find<Scenario>(requirement.governingScenario);
    properties.fact(Tr::tr("Required PFD"),
                    {requirementText(study, safeguard, requirement),
                     requirement.pfd ? Tr::tr("Set by scenario %1").arg(governing->number) : QString()});
    if (requirement.demandPerYear) {
        properties.fact(Tr::tr("Demands /yr"),
                        {demandRateText(requirement), demandModeText(safeguard, requirement)});
    }
    properties.fields(address, {&Safeguard::type, &Safeguard::library, &Safeguard::justification,
                                &Safeguard::components, &Safeguard::tag, &Safeguard::lastTested,
                                &Safeguard::mostDays});
    if (const auto most = mostDays(study, document.results(), safeguard)) {
        properties.fact(Tr::tr("MOST in force"), {daysText(*most)});
    }
    properties.fields(address, {&Safeguard::mdtDays, &Safeguard::mdtBasis, &Safeguard::responseMinutes,
                                &Safeguard::inBpcs, &Safeguard::mitigative, &Safeguard::receptors});
}

FormView* itemDetails(Context& context)
{
    auto* form = new FormView(context.document, &context.focus, Tr::tr("Details"),
                              [&context](Properties& properties) { describeItem(properties, context); });
    form->setEmptyText(Tr::tr("The details of the cause, enabler or safeguard under the cursor show here."));
    return form;
}

FormView* ownerDetails(Context& context)
{
    return new FormView(
        context.document, &context.focus, Tr::tr("Record"), [&context](Properties& properties) {
            if (const auto* safeguard =
                    context.document.study().find<Safeguard>(context.focus.spot().safeguard)) {
                describeSafeguard(properties, context.document, *safeguard);
            } else if (const Scenario* scenario = context.focus.scenario()) {
                properties.heading(Tr::tr("Scenario %1").arg(scenario->number));
                describeFindings(properties, context.document, scenario->id, scenario->id);
                properties.fields(Address::of(*scenario), {&Scenario::number, &Scenario::node,
                                                           &Scenario::deviation, &Scenario::state});
                properties.last().value.text = approvalText(context.document.results(), *scenario);
                properties.fields(Address::of(*scenario),
                                  {&Scenario::event, &Scenario::hazard, &Scenario::topEvent, &Scenario::mode,
                                   &Scenario::notes, &Scenario::alarpStatement, &Scenario::hazopReference,
                                   &Scenario::hazopRanking, &Scenario::selectionReason, &Scenario::drawings,
                                   &Scenario::dataSources, &Scenario::exposed, &Scenario::successOf,
                                   &Scenario::analysts, &Scenario::date});
                for (const Id id : context.document.results().recommendationsFor(scenario->id)) {
                    const auto& each = context.document.study().get<Recommendation>(id);
                    properties.heading(Tr::tr("Recommendation %1").arg(each.number));
                    properties.fields(Address::of(each), {&Recommendation::text, &Recommendation::owner,
                                                          &Recommendation::improves, &Recommendation::pfd});
                }
            }
        });
}

} // namespace lopa
