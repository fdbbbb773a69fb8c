#pragma once

#include "core/risk/path.h"
#include <span>

namespace lopa {

enum class Status : std::uint8_t;

struct ReceptorResult {
    Id receptor = Id::None;
    std::optional<double> tolerable;
    std::optional<double> frequency;
    std::optional<double> gap;
    std::vector<std::optional<double>> causes;

    /// Whatever the study's rule. An unknown cause counts for nothing, so this is for complete scenarios.
    double sumOfCauses() const;
    bool operator==(const ReceptorResult&) const = default;
};

struct ScenarioResult {
    Status status{};
    std::vector<ReceptorResult> receptors; ///< those assessed, in the study's order
    // The rest is unset while the scenario is incomplete.
    std::optional<int> governing;
    std::optional<double> gap;
    std::optional<int> requiredSil;
    std::optional<double> gapAfterRecommendations;

    /// The governing receptor, or while there is none the first assessed; null if none is assessed.
    const ReceptorResult* leading() const
    {
        return receptors.empty() ? nullptr : &receptors.at(governing.value_or(0));
    }
    const ReceptorResult* of(Id receptor) const;
    bool operator==(const ScenarioResult&) const = default;
};

ScenarioResult assess(const Study& study, const Scenario& scenario, const IdList& recommendations = {},
                      std::span<const Safeguard> degraded = {},
                      const DesignFigures& designs = DesignFigures::none());

struct Path;
struct Recommendation;

/// Recommendations that are taken as done, whatever their status.
using Proposals = QList<const Recommendation*>;

/// What a path's frequency, now `before`, would fall to.
double frequencyWith(const Path& path, double before, const Proposals& proposals);

/// For a receptor of a complete scenario.
double gapWith(const Study& study, const Scenario& scenario, const ReceptorResult& result,
               const Proposals& proposals);

/// Why a scenario is incomplete, a sentence for each reason; empty if it is not.
QStringList whatIsMissing(const Study& study, const Scenario& scenario, const ScenarioResult& result);

/// Adds a cause's frequency to those of the causes before it, by the study's rule.
double combineCauses(const Rules& rules, double others, double cause);

/// The further figures that are shown for a receptor.
struct Breakdown {
    std::optional<double> unmitigated;  ///< with the enablers, and no layers
    std::optional<double> intermediate; ///< with all layers but SIFs
    std::optional<double> requiredRrf;
    std::optional<double> achievedRrf;
};

Breakdown breakdownOf(const Study& study, const Scenario& scenario, const ReceptorResult& result);

/// "met", "gap" or "incomplete", as scripts see it.
const char* statusKey(Status status);

} // namespace lopa
