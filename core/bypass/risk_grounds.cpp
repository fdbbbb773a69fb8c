#include "core/bypass/inquiry.h"

#include "core/reliability/most.h"
#include "core/risk/exposure.h"
#include "core/schema/choices.h"
#include "core/sif/tolerance.h"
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
            q.outOfService << q.sameTagged.rolesOf(other->equipment());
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

/// Returns the gap averaged over MOST's window, if the scenario is met now and that is too large.
std::optional<double> weighBypass(Inquiry& q, const Scenario& scenario, Affected& affected)
{
    const ScenarioResult& usual = q.situation.results.of(scenario.id);
    const ScenarioResult during = assessWithout(q.study, scenario, {q.own});
    const double days = daysBetween(q.request.start, q.request.end);
    const double windowDays = windowYears(q.study.rules().mostWindow, q.equipment) * daysPerYear;
    affected.gapDuring = during.gap;
    affected.gapYearAverage = averageGap(usual, during, days / daysPerYear);
    if (usual.status != Status::Met) {
        return std::nullopt;
    }
    for (const ReceptorResult& each : usual.receptors) {
        if (const double out = during.of(each.receptor)->gap.value_or(HUGE_VAL);
            !atMost(out, upperLimitFactor)) {
            q.mustEndBy(
                afterDays(q.out.from, windowDays * (upperLimitFactor - *each.gap) / (out - *each.gap)));
        }
    }
    const double average =
        averageGap(usual, during, daysBetween(q.out.from, q.out.to) / windowDays).value_or(HUGE_VAL);
    return atMost(average, upperLimitFactor) ? std::nullopt : std::optional(average);
}

QStringList openErrors(Inquiry& q)
{
    FindingList found;
    for (const Id id : q.scenarios) {
        found += q.situation.findings.bearingOn(q.study.get<Scenario>(id));
    }
    // A layer that remains is no sounder for its fault having been found in another scenario.
    q.situation.findings.forEach(q.study, [&](const Finding& finding) {
        if (q.shared.contains(finding.safeguard)) {
            found << finding;
        }
    });
    QStringList errors;
    for (const Finding& finding : std::as_const(found)) {
        if (finding.open() && finding.gravity() == Gravity::Error) {
            errors << Tr::tr("%1 (%2)").arg(keyOf(finding.rule), placeOf(q.study, finding));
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
                     .remaining = remainingLayersText(q.study, scenario, q.outOfService)});
        if (const auto average = q.request.isBypass() && q.isSafeguard(q.own)
                                     ? weighBypass(q, scenario, affected)
                                     : std::nullopt) {
            overAverage << QString("%1 (%2)").arg(scenario.number, plainText(*average, 3));
        }
        if (result.status != Status::Met) {
            unmet << QString("%1 (%2)").arg(scenario.number, verdictText(result).toLower());
        }
    }
    const auto objectTo = [&q](const QStringList& found, Ground ground, const QString& message) {
        if (!found.isEmpty()) {
            q.object(ground, message.arg(firstFew(found)));
        }
    };
    objectTo(overAverage, Ground::OverAverage,
             Tr::tr("Averaged over MOST's window, the gap would be over 3.2 in scenario %1."));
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

} // namespace

void checkRisk(Inquiry& q)
{
    if (q.request.isBypass()) {
        q.outOfService << q.sameTagged.rolesOf(q.own);
    }
    checkOverlaps(q);
    checkScenarios(q);
}

} // namespace lopa
