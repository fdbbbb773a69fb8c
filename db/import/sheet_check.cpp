#include "db/import/sheet_check.h"

#include "core/risk/results.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

// A column headed "mitigated" or "RRF" can mean several things. Each is taken to mean what most of its cells
// agree with.
enum Reading : std::uint8_t { OfScenario, OfCause, BeforeLayers, Achieved, Inverse, ReadingCount };

struct Comparison {
    const Placement* placement = nullptr;
    const StatedResult* stated = nullptr;
    std::array<std::optional<double>, ReadingCount> ours;
    std::optional<double> afterRecommendations;

    bool agrees(std::optional<double> value) const
    {
        // Where no more reduction is needed, sheets print 0 or 1.
        const bool noneNeeded =
            stated->isGap && (stated->value == 0 || stated->value == 1) && value <= 1 + 1e-9;
        return value && (noneNeeded || std::abs(*value - stated->value) <= stated->tolerance + 1e-9 * *value);
    }
};

std::optional<Comparison> compare(const Study& study, const Results& results, const Assembly& assembly,
                                  const Placement& placement, const StatedResult& stated)
{
    const ScenarioResult& result = results.of(placement.scenario);
    const Id named =
        stated.receptor.isEmpty() ? placement.receptors.value(0) : assembly.receptors.value(stated.receptor);
    const ReceptorResult* receptor = named == Id::None ? result.leading() : result.of(named);
    if (!result.gap || !receptor) {
        return std::nullopt;
    }
    const double per = stated.isGap ? *receptor->tolerable : 1;
    Comparison comparison{
        &placement, &stated, {*receptor->frequency / per, *receptor->causes.at(placement.cause) / per}};
    comparison.afterRecommendations = *result.gapAfterRecommendations * *receptor->tolerable / per;
    if (stated.isGap) {
        const Breakdown breakdown = breakdownOf(study, study.get<Scenario>(placement.scenario), *receptor);
        comparison.ours[BeforeLayers] = breakdown.requiredRrf;
        if (!stated.required) {
            comparison.ours[Achieved] = breakdown.achievedRrf;
        }
        comparison.ours[Inverse] = 1 / *receptor->gap;
    }
    return comparison;
}

} // namespace

QList<Problem> checkResults(const Study& study, const Assembly& assembly, int& checked)
{
    if (std::ranges::all_of(assembly.placements,
                            [](const Placement& each) { return each.line->results.empty(); })) {
        return {};
    }
    const Results results(study);
    std::vector<Comparison> comparisons;
    QHash<int, std::array<int, ReadingCount>> votes;
    for (const Placement& placement : assembly.placements) {
        for (const StatedResult& stated : placement.line->results) {
            const auto comparison = compare(study, results, assembly, placement, stated);
            for (size_t i = 0; comparison && i < ReadingCount; ++i) {
                votes[stated.column].at(i) += comparison->agrees(comparison->ours.at(i)) ? 1 : 0;
            }
            if (comparison) {
                comparisons.push_back(*comparison);
            }
        }
    }
    QList<Problem> differences;
    for (const Comparison& each : comparisons) {
        const std::array<int, ReadingCount>& tally = votes[each.stated->column];
        const auto ours = each.ours.at(std::ranges::max_element(tally) - tally.begin());
        if (ours && !each.agrees(ours) && !each.agrees(each.afterRecommendations)) {
            const QString message =
                each.stated->isGap
                    ? Tr::tr("Scenario %1: the sheet has an RRF of %2, but its own figures give %3.")
                    : Tr::tr("Scenario %1: the sheet has a mitigated frequency of %2, but its own figures "
                             "give %3.");
            differences.append(
                {each.stated->place,
                 message.arg(study.get<Scenario>(each.placement->scenario).number, each.stated->text,
                             each.stated->isGap ? ratioText(*ours) : statedScientific(*ours)),
                 each.placement->line->row, each.stated->column});
        }
    }
    checked = static_cast<int>(comparisons.size());
    return differences;
}

} // namespace lopa
