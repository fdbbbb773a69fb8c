#include "ui/looks/moved_gaps.h"

#include "core/analysis/comparison.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/scenario_looks.h"

namespace lopa {
namespace {

CellLook sideLook(const Situation& situation, Id id)
{
    const auto* scenario = situation.study.find<Scenario>(id);
    if (!scenario) {
        return {.text = Tr::tr("Not in the study"), .tone = Tone::Muted};
    }
    const ScenarioResult& result = situation.results.of(id);
    CellLook look = statementLook(withGap(standingOf(situation, *scenario), result.gap));
    if (result.gap) {
        look.text += Tr::tr(" · %1 /yr").arg(orDash(result.leading()->frequency));
    }
    return look;
}

} // namespace

Listing movedGaps(const AssessedStudy& before, const AssessedStudy& after)
{
    Listing list;
    list.addColumn(Tr::tr("Scenario"), 16, true);
    list.addColumn(Tr::tr("Before"), 17);
    list.addColumn(Tr::tr("After"), 17);
    for (const Id id : movedScenarios(before.situation(), after.situation())) {
        list.addRow({Table::Scenarios, id, id});
    }
    list.look = [before, after](const GridRow& row, int column) -> CellLook {
        const Id id = row.address.id;
        if (column > 0) {
            return sideLook((column == 1 ? before : after).situation(), id);
        }
        const auto& scenario = (after.study.find<Scenario>(id) ? after : before).study.get<Scenario>(id);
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
