#include "core/checks/check.h"

#include "core/risk/exposure.h"
#include "core/risk/status.h"
#include "core/schema/choices.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/study/follow_up.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

/// What whatIsMissing says, as a waiver remembers it.
QStringList blanksOf(const ScenarioCase& c)
{
    QStringList blanks{c.result.receptors.empty() ? "severity" : "",
                       c.scenario.causes.empty() ? "cause" : ""};
    for (const ReceptorResult& each : c.result.receptors) {
        blanks << (each.tolerable ? QString() : "tolerable " + c.study.get<Receptor>(each.receptor).key);
    }
    const auto addEnablers = [&blanks](const std::vector<Enabler>& enablers) {
        for (const Enabler& enabler : enablers) {
            blanks << (enabler.value ? QString() : keyOf(enabler.kind));
        }
    };
    addEnablers(c.scenario.enablers);
    for (const Cause& cause : c.scenario.causes) {
        blanks << (frequencyOf(c.study, cause).perYear ? QString() : "frequency " + cause.description);
        addEnablers(cause.enablers);
    }
    blanks.removeAll(QString());
    return blanks;
}

Objection incomplete(const ScenarioCase& c)
{
    const QStringList missing = whatIsMissing(c.study, c.scenario, c.result);
    return missing.isEmpty() ? Objection() : Objection{missing.join(u' '), blanksOf(c)};
}

Objection veryLow(const ScenarioCase& c)
{
    const auto frequency = c.result.gap ? c.result.leading()->frequency : std::nullopt;
    if (!frequency || !atMost(*frequency, 1e-6)) {
        return {};
    }
    return {Tr::tr("The frequency is only %1 a year: look for too much credit.").arg(scientific(*frequency)),
            {remembered(frequency)}};
}

Objection sumFails(const ScenarioCase& c)
{
    if (c.result.status != Status::Met) {
        return {};
    }
    for (const ReceptorResult& each : c.result.receptors) {
        if (const double sum = each.sumOfCauses(); !atMost(sum, *each.tolerable)) {
            return {Tr::tr("Each cause is met, but for %1 they sum to %2 a year, over the tolerable %3: "
                           "consider more protection.")
                        .arg(c.study.get<Receptor>(each.receptor).title(), scientific(sum),
                             statedScientific(*each.tolerable)),
                    {remembered(sum), remembered(each.tolerable)}};
        }
    }
    return {};
}

Objection largeGap(const ScenarioCase& c)
{
    if (c.result.status != Status::Gap || !atLeast(*c.result.gap, c.study.rules().qraGap)) {
        return {};
    }
    return {Tr::tr("The gap is %1: redesign, or use QRA.").arg(ratioText(*c.result.gap)),
            {remembered(c.result.gap)}};
}

Objection highSil(const ScenarioCase& c)
{
    if (c.result.requiredSil.value_or(0) < 3) {
        return {};
    }
    return {Tr::tr("Closing the gap needs %1: look for an inherently safer design first, and confirm by a "
                   "quantitative study.")
                .arg(silWithRrf(*c.result.requiredSil, *c.result.gap)),
            {remembered(c.result.gap)}};
}

Objection highConsequence(const ScenarioCase& c)
{
    for (const Severity& severity : c.scenario.severities) {
        const auto fatalities = c.study.levelOf(c.scenario, severity.receptor)->fatalities;
        if (fatalities && atLeast(*fatalities, c.study.rules().qraFatalities)) {
            return {Tr::tr("The severity stands for %1 or more deaths: consider QRA.")
                        .arg(plainText(*fatalities)),
                    {remembered(fatalities)}};
        }
    }
    return {};
}

Objection gapNoAction(const ScenarioCase& c)
{
    const auto pending = [&c](Id id) { return c.study.get<Recommendation>(id).pending(); };
    if (c.result.status != Status::Gap ||
        std::ranges::any_of(c.results.recommendationsFor(c.scenario.id), pending)) {
        return {};
    }
    if (std::ranges::any_of(equipmentOf(c.scenario), [&c](Id id) {
            const auto* safeguard = c.study.find<Safeguard>(id);
            return safeguard && safeguard->toBeDetermined;
        })) {
        return {};
    }
    return {Tr::tr("The gap of %1 has no open or accepted recommendation: add one.")
                .arg(ratioText(*c.result.gap)),
            {remembered(c.result.gap)}};
}

} // namespace

const std::vector<Check<ScenarioCase>>& scenarioChecks()
{
    static const std::vector<Check<ScenarioCase>> checks{
        {Rule::Incomplete, incomplete},  {Rule::VeryLow, veryLow}, {Rule::SumFails, sumFails},
        {Rule::LargeGap, largeGap},      {Rule::HighSil, highSil}, {Rule::HighConsequence, highConsequence},
        {Rule::GapNoAction, gapNoAction}};
    return checks;
}

} // namespace lopa
