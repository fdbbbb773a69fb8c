#include "ui/review/moved_gaps.h"

#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/sheet/sheet_looks.h"

namespace lopa {
namespace {

CellLook sideLook(const Study& study, const Results& results, Id id)
{
    const auto* scenario = study.find<Scenario>(id);
    if (!scenario) {
        return {.text = Tr::tr("Not in the study"), .tone = Tone::Muted};
    }
    const ScenarioResult& result = results.of(id);
    CellLook look = verdictLook(study, *scenario, result);
    if (result.status == Status::Met) {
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
    for (const Scenario& scenario : after.all<Scenario>()) {
        if (!before.find<Scenario>(scenario.id) ||
            resultsBefore.of(scenario.id).receptors != resultsAfter.of(scenario.id).receptors ||
            resultsBefore.of(scenario.id).status != resultsAfter.of(scenario.id).status) {
            list.addRow(Address::of(scenario));
        }
    }
    for (const Scenario& scenario : before.all<Scenario>()) {
        if (!after.find<Scenario>(scenario.id)) {
            list.addRow(Address::of(scenario));
        }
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

Listing differenceList(const std::vector<Difference>& differences)
{
    Listing list;
    list.addColumn(Tr::tr("What"), 14, true);
    list.addColumn(Tr::tr("Old"), 10, true);
    list.addColumn(Tr::tr("New"), 10, true);
    for (qsizetype i = 0; i < std::ssize(differences); ++i) {
        list.addRow({Table::Scenarios, differences[i].scenario, differences[i].scenario}, i);
    }
    list.look = [differences](const GridRow& row, int column) -> CellLook {
        const Difference& each = differences.at(row.item);
        if (column == 0) {
            return {joinFilled({each.record, each.field}, ": ")};
        }
        const QString& value = column == 1 ? each.before : each.after;
        if (value.isEmpty()) {
            return {.text = each.field.isEmpty() ? Tr::tr("Not in the study") : Tr::tr("Blank"),
                    .tone = Tone::Muted};
        }
        return {.text = shortened(value, 240), .tip = value};
    };
    return list;
}

} // namespace lopa
