#include "ui/charts/fitted.h"

#include "core/text/error.h"

namespace lopa {
namespace {

/// Single tests show only 0 or 1, so beyond a dozen ages they are drawn in groups.
std::vector<Observation> grouped(const std::vector<Observation>& observations)
{
    constexpr size_t mostPoints = 12;
    const size_t size = (observations.size() + mostPoints - 1) / mostPoints;
    std::vector<Observation> groups;
    for (size_t i = 0; i < observations.size(); ++i) {
        if (i % size == 0) {
            groups.emplace_back();
        }
        Observation& group = groups.back();
        group.tested += observations[i].tested;
        group.failed += observations[i].failed;
        group.age += (observations[i].age - group.age) * observations[i].tested / group.tested;
    }
    return groups;
}

} // namespace

std::shared_ptr<const Fitted> fittedOf(const Population& population, WeibullFit::Model model)
{
    constexpr int mostKept = 6;
    constexpr int bandSteps = 20;
    static QList<std::shared_ptr<const Fitted>> kept;
    auto fitted = std::make_shared<Fitted>(Fitted{observationsOf(population.records), model});
    for (const auto& earlier : std::as_const(kept)) {
        if (earlier->model == model && earlier->observations == fitted->observations) {
            return earlier;
        }
    }
    try {
        fitted->fit.emplace(fitted->observations, model);
        for (int i = 1; model == WeibullFit::Model::Plain && i <= bandSteps; ++i) {
            const double age = 1.5 * fitted->oldest() * std::pow(static_cast<double>(i) / bandSteps, 1.5);
            const auto [low, high] = fitted->fit->bandAt(age);
            fitted->lower.append({age, low});
            fitted->upper.append({age, high});
        }
    } catch (const Error& error) {
        fitted->refusal = error.message();
    }
    kept = kept.mid(0, mostKept - 1);
    kept.prepend(fitted);
    return fitted;
}

void drawEvidence(const LogPlotter& plotter, const Fitted& fitted)
{
    plotter.band(fitted.lower, fitted.upper);
    QList<QPointF> points;
    for (const Observation& each : grouped(fitted.observations)) {
        points.append({each.age, each.failed / each.tested});
    }
    plotter.observed(points);
}

} // namespace lopa
