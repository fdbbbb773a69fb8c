#include "core/bypass/inquiry.h"

#include "core/risk/exposure.h"
#include "core/risk/requirement.h"
#include "core/risk/status.h"
#include "core/schedule/due_dates.h"
#include "core/schema/choices.h"
#include "core/sif/sif_design.h"
#include "core/sif/tolerance.h"
#include "core/standing/standing.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

void checkOverlaps(Inquiry& q)
{
    const Span own = q.request.isBypass()
                         ? Span{q.request.start, q.request.end}
                         : Span{q.judgement.due.isValid() ? midnightOf(q.judgement.due) : q.situation.now,
                                midnightOf(q.request.end.date().addDays(1))};
    for (const Impairment* other : std::as_const(q.others)) {
        if (!q.shared.contains(q.subjectOf(*other)) || (!q.request.isBypass() && !other->isBypass())) {
            continue;
        }
        const Span span = spanOf(*other, q.situation.now);
        if (span.overlaps({own.from, {}})) {
            q.mustEndBy(span.from);
        }
        if (!span.overlaps(own)) {
            continue;
        }
        if (other->isBypass()) {
            q.lose(q.losses, *other);
        }
        const bool twoLayersOut = q.request.isBypass() && other->isBypass() && q.isSafeguard(q.own) &&
                                  q.isSafeguard(q.subjectOf(*other));
        const QString period = isOverrun(*other, q.situation.now)
                                   ? Tr::tr("%1, and not yet closed").arg(periodText(*other))
                                   : periodText(*other);
        q.object(
            twoLayersOut ? Ground::Simultaneous : Ground::OtherImpairment,
            (other->isBypass()
                 ? Tr::tr("%1 is bypassed at the same time (%2), and both are in scenario %3.")
                 : Tr::tr("The test of %1 is deferred at the same time (%2), and both are in scenario %3."))
                .arg(q.tagOf(*other), period, firstFew(q.shared[q.subjectOf(*other)])));
    }
}

void checkFailedLayers(Inquiry& q)
{
    for (const Id id : layersOutBeside(q.study, q.plant, q)) {
        if (q.plant.conditionOf(id) != Condition::Failed) {
            continue;
        }
        q.losses.out << q.plant.rolesOf(id);
        if (q.request.isBypass() && q.isSafeguard(q.own)) {
            q.mustEndBy({});
            q.object(
                Ground::FailedLayer,
                Tr::tr("%1 has failed and is not restored, and both are in scenario %2. Restore it first.")
                    .arg(q.study.get<Safeguard>(id).tag, firstFew(q.shared[id])));
        }
    }
}

bool leavesNoLayer(const Inquiry& q, const Scenario& scenario)
{
    for (const ReceptorResult& each : q.situation.results.of(scenario.id).receptors) {
        for (const Cause& cause : scenario.causes) {
            const Path path{q.study, scenario, cause, each.receptor};
            const auto remains = [&](const Layer& layer) {
                return path.credits(layer.safeguard) && !q.losses.out.contains(layer.safeguard) &&
                       creditedPfd(q.study.get<Safeguard>(layer.safeguard), &layer).value.value_or(1) < 1;
            };
            if (path.credits(q.own) && std::ranges::none_of(cause.layers, remains)) {
                return true;
            }
        }
    }
    return false;
}

void checkWhatRemains(Inquiry& q)
{
    QStringList bare;
    for (const Id id : q.request.isBypass() ? q.scenarios : IdList()) {
        if (const auto& scenario = q.study.get<Scenario>(id); leavesNoLayer(q, scenario)) {
            bare << scenario.number;
        }
    }
    if (!bare.isEmpty()) {
        const QString message = Tr::tr("While %1 is out, no layer remains on a cause of scenario %2.")
                                    .arg(q.equipment.tag, firstFew(bare));
        if (q.study.rules().lastLayerNeedsAssessment) {
            q.object(Ground::LastLayer, message);
            q.mustEndBy({});
        } else {
            q.judgement.cautions << message;
        }
    }
}

/// The design's PFD if each test that falls due before the new date waits for it.
void checkRequirement(Inquiry& q)
{
    const auto* safeguard = q.study.find<Safeguard>(q.own);
    const auto required = safeguard && !safeguard->design.empty() && !q.request.isBypass()
                              ? requirementOf(q.study, q.situation.results, q.own).pfd
                              : std::nullopt;
    if (!required) {
        return;
    }
    const QList<TestCycle> cycles = testCyclesOf(q.study, *safeguard);
    const auto pfdUntil = [&](QDate until) {
        Safeguard stretched = *safeguard;
        for (qsizetype i = 0; i < cycles.size(); ++i) {
            const TestCycle& cycle = cycles[i];
            if (!cycle.due().isValid() || cycle.due() >= until) {
                continue;
            }
            const double years = static_cast<double>(cycle.last.daysTo(until)) / daysPerYear;
            if (cycle.partial) {
                findById(stretched.design, cycle.subsystem->id)->partialIntervalYears = years;
            } else if (i < std::ssize(stretched.design)) {
                stretched.design[i].testIntervalYears = years;
            }
        }
        return designPfd(stretched, stretched.testIntervalYears).value_or(0);
    };
    if (const double pfd = pfdUntil(q.request.end.date()); !atMost(pfd, *required)) {
        q.object(Ground::OverRequirement,
                 Tr::tr("Tested so late, the design of %1 gives a PFD of %2, and the study requires %3.")
                     .arg(safeguard->tag, statedScientific(pfd), statedScientific(*required)));
    }
    if (q.judgement.latest.isValid()) {
        const QDate due = q.judgement.due;
        const qint64 days = longestAllowed(due.daysTo(q.judgement.latest.date()), [&](qint64 late) {
            return atMost(pfdUntil(due.addDays(late)), *required);
        });
        q.judgement.latest = days < 0 ? QDateTime() : midnightOf(due.addDays(days));
    }
}

QStringList openErrors(Inquiry& q)
{
    const Findings& findings = q.situation.findings;
    FindingList found;
    for (const Id id : q.scenarios) {
        found += findings.bearingOn(q.study.get<Scenario>(id));
    }
    for (const Id id : q.plant.rolesOf(q.own)) {
        found += findings.of(id);
    }
    // A layer that remains is no sounder for its fault having been found in another scenario.
    IdList remaining = q.shared.keys();
    std::ranges::sort(remaining);
    for (const Id layer : std::as_const(remaining)) {
        for (const Id subject : findings.faultingSubjects(layer)) {
            std::ranges::copy_if(findings.of(subject), std::back_inserter(found),
                                 [layer](const Finding& each) { return each.safeguard == layer; });
        }
    }
    QStringList errors;
    for (const Finding& finding : std::as_const(found)) {
        // A waiver does not change the state of the plant.
        if (finding.isOpenError() || isAboutPlantState(finding.rule)) {
            errors << (finding.scenario() == Id::None
                           ? briefOf(q.study, finding)
                           : Tr::tr("%1 (%2)").arg(briefOf(q.study, finding), placeOf(q.study, finding)));
        }
    }
    errors.removeDuplicates();
    return errors;
}

void checkScenarios(Inquiry& q)
{
    QStringList overAverage;
    QStringList unmet;
    for (const Id id : std::as_const(q.scenarios)) {
        const auto& scenario = q.study.get<Scenario>(id);
        const ScenarioResult& result = q.situation.results.of(id);
        Affected& affected = q.judgement.scenarios.emplace_back(
            Affected{.scenario = id,
                     .gap = result.gap,
                     .remaining = remainingLayersText(q.study, scenario, q.losses)});
        if (const auto average = q.request.isBypass() && q.isSafeguard(q.own)
                                     ? weighBypass(q, scenario, affected)
                                     : std::nullopt) {
            overAverage << QString("%1 (%2)").arg(scenario.number, plainText(*average, 3));
        }
        if (result.status != Status::Met) {
            unmet << QString("%1 (%2)").arg(scenario.number,
                                            standingOf(q.situation, scenario).headline.toLower());
        }
    }
    const auto objectTo = [&q](const QStringList& found, Ground ground, const QString& message) {
        if (!found.isEmpty()) {
            q.object(ground, message.arg(firstFew(found)));
        }
    };
    objectTo(overAverage, Ground::OverAverage,
             Tr::tr("Averaged over MOST's window with the other recorded bypasses, the gap would be over 3.2 "
                    "in scenario %1."));
    objectTo(unmet, Ground::ExistingGap,
             Tr::tr("Even with every layer in service, the target is not met in scenario %1."));
    objectTo(openErrors(q), Ground::OpenError,
             Tr::tr("The limits assume a sound LOPA, but these errors are open: %1."));
    if (q.scenarios.isEmpty()) {
        q.object(Ground::NotAssessed, Tr::tr("No scenario credits %1 or names it as an initiator, so the "
                                             "study cannot say what it is for.")
                                          .arg(q.equipment.tag));
    }
}

/// One channel out leaves the rest in service only if nothing else has taken them.
void weighChannel(Inquiry& q)
{
    if (!q.request.channelOut) {
        return;
    }
    for (const Impairment* other : std::as_const(q.others)) {
        if (other->isBypass() && q.subjectOf(*other) == q.own &&
            spanOf(*other, q.situation.now).overlaps({q.request.start, q.request.end})) {
            q.lose(q.losses, *other);
            q.object(Ground::OtherImpairment, Tr::tr("%1 has another bypass at the same time (%2).")
                                                  .arg(q.equipment.tag, periodText(*other)));
        }
    }
    if (q.plant.conditionOf(q.own) == Condition::Failed) {
        q.losses.out << q.own;
    }
    const Safeguard* left = findById(q.losses.degraded, q.own);
    if (!left || q.losses.out.contains(q.own)) {
        q.judgement.cautions << Tr::tr("The whole of %1 counts as out: too few channels would remain in "
                                       "service, or its design cannot say what they achieve.")
                                    .arg(q.equipment.tag);
        return;
    }
    const Subsystem& subsystem = subsystemByName(*left, q.request.subsystem);
    q.judgement.cautions << Tr::tr("Meanwhile %1 votes %2, and the design of %3 gives a PFD of %4.")
                                .arg(q.request.subsystem, subsystem.vote.text(), left->tag,
                                     orDash(designPfd(*left, left->testIntervalYears), statedScientific));
}

} // namespace

void checkRisk(Inquiry& q)
{
    if (q.request.isBypass()) {
        q.lose(q.losses, q.request);
        weighChannel(q);
    }
    checkOverlaps(q);
    checkFailedLayers(q);
    checkScenarios(q);
    checkWhatRemains(q);
    checkRequirement(q);
    addCautions(q);
}

} // namespace lopa
