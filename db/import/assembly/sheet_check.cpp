#include "db/import/assembly/sheet_check.h"

#include "core/risk/results.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"

#include "core/sif/tolerance.h"
#include <span>

namespace lopa {
namespace {

// A column headed "mitigated" or "RRF" can mean several things. Each is taken to mean what most of its cells
// agree with.
enum Reading : std::uint8_t {
    OfScenario,
    OfCause,
    BeforeLayers,
    Achieved,
    Inverse,
    Running,
    Orders,
    WholeOrders,
    ReadingCount
};

struct Comparison {
    const Placement* placement = nullptr;
    const StatedResult* stated = nullptr;
    std::array<std::optional<double>, ReadingCount> ours;
    std::optional<double> afterRecommendations;

    bool agrees(std::optional<double> value, bool inOrders = false) const
    {
        // Where no more reduction is needed, sheets print 0 or 1.
        const bool noneNeeded =
            stated->isGap && (inOrders ? stated->value == 0 && value <= 1e-9
                                       : (stated->value == 0 || stated->value == 1) && value <= 1 + 1e-9);
        return value && (noneNeeded ||
                         std::abs(*value - stated->value) <= stated->tolerance + 1e-9 * std::abs(*value));
    }
};

/// What the rows further down give the same cause. Its placements adjoin.
double pfdBelow(const Assembly& assembly, const Placement& placement)
{
    double product = 1;
    for (const Placement& later : std::span(&placement + 1, std::to_address(assembly.placements.end()))) {
        if (later.scenario != placement.scenario || later.cause != placement.cause) {
            break;
        }
        for (const LayerLine& each : later.line->layers) {
            product *= each.layer.credited() && later.receptors == placement.receptors
                           ? each.layer.pfd.value_or(1)
                           : 1;
        }
    }
    return product;
}

std::optional<Comparison> compare(const Study& study, const Results& results, const Assembly& assembly,
                                  const Placement& placement, const StatedResult& stated)
{
    const ScenarioResult& result = results.of(placement.scenario);
    const Id named = stated.receptor.isEmpty() ? placement.receptors.value(0)
                                               : assembly.receptors.value(stated.receptor).value(0);
    const ReceptorResult* receptor = named == Id::None ? result.leading() : result.of(named);
    if (!result.gap || !receptor) {
        return std::nullopt;
    }
    const double per = stated.isGap ? *receptor->tolerable : 1;
    Comparison comparison{
        &placement, &stated, {*receptor->frequency / per, *receptor->causes.at(placement.cause) / per}};
    comparison.afterRecommendations = *result.gapAfterRecommendations * *receptor->tolerable / per;
    comparison.ours[Running] = *comparison.ours[OfCause] / pfdBelow(assembly, placement);
    if (stated.isGap) {
        comparison.ours[Orders] = std::log10(*receptor->gap);
        comparison.ours[WholeOrders] = std::ceil(std::log10(*receptor->gap) - 1e-9);
        const Breakdown breakdown = breakdownOf(study, study.get<Scenario>(placement.scenario), *receptor);
        comparison.ours[BeforeLayers] = breakdown.requiredRrf;
        if (!stated.required) {
            comparison.ours[Achieved] = breakdown.achievedRrf;
        }
        comparison.ours[Inverse] = 1 / *receptor->gap;
    }
    return comparison;
}

QString differenceText(const QString& number, const StatedResult& stated, double ours, bool inOrders)
{
    if (inOrders) {
        return Tr::tr(
                   "Scenario %1: the sheet has a gap of %2 orders of magnitude, but its own figures give %3.")
            .arg(number, stated.text, plainText(ours, 3));
    }
    if (stated.isGap) {
        return Tr::tr("Scenario %1: the sheet has an RRF of %2, but its own figures give %3.")
            .arg(number, stated.text, ratioText(ours));
    }
    return Tr::tr("Scenario %1: the sheet has a mitigated frequency of %2, but its own figures give %3.")
        .arg(number, stated.text, statedScientific(ours));
}

} // namespace

SheetCheck checkResults(const Study& study, const Assembly& assembly)
{
    if (std::ranges::all_of(assembly.placements, [](const Placement& each) {
            return each.line->results.empty() && each.line->unmetIn < 0;
        })) {
        return {};
    }
    const Results results(study);
    SheetCheck check;
    std::vector<Comparison> comparisons;
    QHash<int, std::array<int, ReadingCount>> votes;
    for (const Placement& placement : assembly.placements) {
        if (const auto gap = results.of(placement.scenario).gap;
            placement.line->unmetIn >= 0 && gap && !overTarget(gap)) {
            check.worse.append({placement.scenario, placement.line->problem({}, placement.line->unmetIn)});
        }
        for (const StatedResult& stated : placement.line->results) {
            const auto comparison = compare(study, results, assembly, placement, stated);
            for (size_t i = 0; comparison && i < ReadingCount; ++i) {
                votes[stated.column].at(i) += comparison->agrees(comparison->ours.at(i), i >= Orders) ? 1 : 0;
            }
            if (comparison) {
                comparisons.push_back(*comparison);
            }
        }
    }

    for (const Comparison& each : comparisons) {
        const std::array<int, ReadingCount>& tally = votes[each.stated->column];
        const auto reading = std::ranges::max_element(tally) - tally.begin();
        const auto ours = each.ours.at(reading);
        if (ours && !each.agrees(ours, reading >= Orders) && !each.agrees(each.afterRecommendations)) {
            Problem& difference = check.differences.emplace_back(each.placement->line->problem(
                differenceText(study.get<Scenario>(each.placement->scenario).number, *each.stated, *ours,
                               reading >= Orders),
                each.stated->column));
            difference.place = each.stated->place;
            if ((each.stated->value > *ours) != (reading == Achieved || reading == Inverse)) {
                check.worse.append({each.placement->scenario, difference});
            }
        }
    }
    check.checked = static_cast<int>(comparisons.size());
    return check;
}

} // namespace lopa
