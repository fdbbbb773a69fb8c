#include "ui/looks/moved_gaps.h"

#include "core/analysis/comparison.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/scenario_looks.h"

namespace lopa {
namespace {

CellLook sideLook(const Study& study, const Results& results, Id id)
{
    const auto* scenario = study.find<Scenario>(id);
    if (!scenario) {
        return {.text = Tr::tr("Not in the study"), .tone = Tone::Muted};
    }
    const ScenarioResult& result = results.of(id);
    CellLook look = verdictLook(study, *scenario, result, 0);
    // Findings are not weighed here, so nothing is shown green.
    if (result.status == Status::Met) {
        look.tone = look.fill = Tone::Plain;
        look.text = Tr::tr("Met, gap %1").arg(ratioText(*result.gap));
    }
    if (result.gap) {
        look.text += Tr::tr(" · %1 /yr").arg(orDash(result.leading()->frequency));
    }
    return look;
}

} // namespace

Listing movedGaps(const Study& before, const Results& resultsBefore, const Study& after,
                  const Results& resultsAfter)
{
    Listing list;
    list.addColumn(Tr::tr("Scenario"), 16, true);
    list.addColumn(Tr::tr("Before"), 17);
    list.addColumn(Tr::tr("After"), 17);
    for (const Id id : movedScenarios(before, resultsBefore, after, resultsAfter)) {
        list.addRow({Table::Scenarios, id, id});
    }
    list.look = [before, resultsBefore, after, resultsAfter](const GridRow& row, int column) -> CellLook {
        const Id id = row.address.id;
        if (column > 0) {
            return column == 1 ? sideLook(before, resultsBefore, id) : sideLook(after, resultsAfter, id);
        }
        const auto& scenario = (after.find<Scenario>(id) ? after : before).get<Scenario>(id);
        return {.text = scenario.number + "  " + shortened(scenario.consequence, 70),
                .tip = scenario.consequence};
    };
    return list;
}

void addDifferenceColumns(Listing& list)
{
    list.addColumn(Tr::tr("What"), 14, true);
    list.addColumn(Tr::tr("Old"), 10, true);
    list.addColumn(Tr::tr("New"), 10, true);
}

CellLook differenceLook(const Difference& difference, int column)
{
    if (column == 0) {
        return {joinFilled({difference.record, difference.field}, ": ")};
    }
    const QString& value = column == 1 ? difference.before : difference.after;
    if (value.isEmpty()) {
        return {.text = difference.field.isEmpty() ? Tr::tr("Not in the study") : Tr::tr("Blank"),
                .tone = Tone::Muted};
    }
    return {.text = shortened(value, 240), .tip = value};
}

Listing differenceList(const std::vector<Difference>& differences)
{
    Listing list;
    addDifferenceColumns(list);
    for (qsizetype i = 0; i < std::ssize(differences); ++i) {
        list.addRow({Table::Scenarios, differences[i].scenario, differences[i].scenario}, i);
    }
    list.look = [differences](const GridRow& row, int column) {
        return differenceLook(differences.at(row.item), column);
    };
    return list;
}

} // namespace lopa
