#include "core/risk/scenario_result.h"

#include "core/risk/status.h"
#include "core/schema/choices.h"
#include "core/sif/sil.h"
#include "core/sif/tolerance.h"
#include "core/study/follow_up.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

std::optional<double> ratio(std::optional<double> above, std::optional<double> below)
{
    if (!above || !below || !std::isfinite(*above / *below)) {
        return std::nullopt;
    }
    return *above / *below;
}

std::vector<std::optional<double>> causeFrequencies(const Study& study, const Scenario& scenario, Id receptor,
                                                    const Overrides& overrides,
                                                    const DesignFigures& designs = DesignFigures::none())
{
    std::vector<std::optional<double>> frequencies;
    frequencies.reserve(scenario.causes.size());
    for (const Cause& cause : scenario.causes) {
        frequencies.push_back(Path{study, scenario, cause, receptor, designs}.frequency(overrides));
    }
    return frequencies;
}

std::optional<double> combined(const Rules& rules, const std::vector<std::optional<double>>& causes)
{
    double total = 0;
    for (const auto& frequency : causes) {
        if (!frequency) {
            return std::nullopt;
        }
        total = combineCauses(rules, total, *frequency);
    }
    return causes.empty() ? std::nullopt : std::optional(total);
}

/// Even one that acts on no assessed receptor: a blank is never a pass.
bool hasBlankEnabler(const Scenario& scenario)
{
    const auto anyBlank = [](const std::vector<Enabler>& enablers) {
        return std::ranges::any_of(enablers, [](const Enabler& enabler) { return !enabler.value; });
    };
    return anyBlank(scenario.enablers) || std::ranges::any_of(scenario.causes, anyBlank, &Cause::enablers);
}

} // namespace

double ReceptorResult::sumOfCauses() const
{
    double sum = 0;
    for (const auto& cause : causes) {
        sum += cause.value_or(0);
    }
    return sum;
}

const ReceptorResult* ScenarioResult::of(Id receptor) const
{
    const auto found = std::ranges::find(receptors, receptor, &ReceptorResult::receptor);
    return found == receptors.end() ? nullptr : &*found;
}

double combineCauses(const Rules& rules, double others, double cause)
{
    return rules.causeSummation == CauseSummation::Sum ? others + cause : std::max(others, cause);
}

double frequencyWith(const Path& path, double before, const Proposals& proposals)
{
    Overrides overrides;
    double added = 1;
    for (const Recommendation* each : proposals) {
        if (!each->pfd || !actsOn(each->receptors, path.receptor) || !actsOn(each->causes, path.cause.id)) {
            continue;
        }
        if (each->improves == Id::None) {
            added *= *each->pfd;
        } else {
            overrides.improved.append({each->improves, *each->pfd});
        }
    }
    return (overrides.improved.isEmpty() ? before : path.frequency(overrides).value_or(before)) * added;
}

double gapWith(const Study& study, const Scenario& scenario, const ReceptorResult& result,
               const Proposals& proposals)
{
    double total = 0;
    for (size_t i = 0; i < scenario.causes.size(); ++i) {
        total = combineCauses(study.rules(), total,
                              frequencyWith({study, scenario, scenario.causes[i], result.receptor},
                                            *result.causes[i], proposals));
    }
    return total / *result.tolerable;
}

ScenarioResult assess(const Study& study, const Scenario& scenario, const IdList& recommendations,
                      std::span<const Safeguard> degraded, const DesignFigures& designs)
{
    ScenarioResult result;
    for (const Receptor& receptor : study.all<Receptor>()) {
        const Level* level = findById(receptor.levels, scenario.levelFor(receptor.id));
        ReceptorResult one{.receptor = receptor.id, .tolerable = scenario.targetFor(receptor.id)};
        if (!level && !one.tolerable) {
            continue;
        }
        if (!one.tolerable) {
            one.tolerable = level->tolerable;
        }
        one.causes = causeFrequencies(study, scenario, receptor.id, {.degraded = degraded}, designs);
        one.frequency = combined(study.rules(), one.causes);
        one.gap = ratio(one.frequency, one.tolerable);
        result.receptors.push_back(std::move(one));
    }
    if (result.receptors.empty() || hasBlankEnabler(scenario) ||
        std::ranges::any_of(result.receptors, [](const ReceptorResult& one) { return !one.gap; })) {
        return result;
    }

    Proposals proposed;
    for (const Id id : recommendations) {
        if (const auto& each = study.get<Recommendation>(id); each.stillToCome()) {
            proposed << &each;
        }
    }
    double gap = 0;
    double after = 0;
    for (const ReceptorResult& one : result.receptors) {
        gap = std::max(gap, *one.gap);
        after = std::max(after, proposed.isEmpty() ? *one.gap : gapWith(study, scenario, one, proposed));
    }
    const auto first =
        std::ranges::find_if(result.receptors, [gap](const auto& one) { return atLeast(*one.gap, gap); });
    result.governing = static_cast<int>(first - result.receptors.begin());
    result.gap = gap;
    result.status = atMost(gap, 1) ? Status::Met : Status::Gap;
    result.requiredSil = requiredSil(gap, study.rules().silAtBoundary);
    result.gapAfterRecommendations = after;
    return result;
}

QStringList whatIsMissing(const Study& study, const Scenario& scenario, const ScenarioResult& result)
{
    QStringList missing;
    if (result.status != Status::Incomplete) {
        return missing;
    }
    if (result.receptors.empty()) {
        missing << Tr::tr("It has no severity or target.");
    }
    for (const ReceptorResult& one : result.receptors) {
        if (!one.tolerable) {
            missing << Tr::tr("Its level of %1 has no tolerable frequency.")
                           .arg(study.get<Receptor>(one.receptor).title());
        }
    }
    if (scenario.causes.empty()) {
        missing << Tr::tr("It has no cause.");
    }
    const auto noteBlanks = [&missing](const std::vector<Enabler>& enablers) {
        for (const Enabler& enabler : enablers) {
            if (!enabler.value) {
                missing << Tr::tr("The enabler “%1” has no value.").arg(labelOf(enabler.kind));
            }
        }
    };
    noteBlanks(scenario.enablers);
    for (size_t i = 0; i < scenario.causes.size(); ++i) {
        if (!frequencyOf(study, scenario.causes[i]).perYear) {
            missing << Tr::tr("Cause %1 has no frequency.").arg(i + 1);
        }
        noteBlanks(scenario.causes[i].enablers);
    }
    if (missing.isEmpty()) {
        missing << Tr::tr("Its numbers are too large or too small to multiply.");
    }
    return missing;
}

Breakdown breakdownOf(const Study& study, const Scenario& scenario, const ReceptorResult& result)
{
    const auto with = [&](Overrides::Layers layers) {
        return combined(study.rules(),
                        causeFrequencies(study, scenario, result.receptor, {.layers = layers}));
    };
    const auto unmitigated = with(Overrides::Layers::None);
    return {unmitigated, with(Overrides::Layers::AllButSifs), ratio(unmitigated, result.tolerable),
            ratio(unmitigated, result.frequency)};
}

const char* statusKey(Status status)
{
    static constexpr std::array keys{"incomplete", "gap", "met"};
    return keys.at(static_cast<size_t>(status));
}

} // namespace lopa
