#include "ui/looks/risk_lists.h"

#include "core/analysis/importance.h"
#include "core/risk/requirement.h"
#include "core/schema/names.h"
#include "core/sif/sif_design.h"
#include "core/standing/statements.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/scenario_looks.h"

namespace lopa {

Listing gapList(const Document& document, IdList scenarios)
{
    const Situation situation = document.situation();
    std::vector<std::pair<std::optional<double>, Id>> gaps;
    for (const Id id : std::as_const(scenarios)) {
        gaps.emplace_back(document.standings().of(id) == Standing::Incomplete
                              ? std::nullopt
                              : resultNow(situation, document.study().get<Scenario>(id)).gap,
                          id);
    }
    std::ranges::stable_sort(gaps, std::greater(), [](const auto& each) { return each.first; });
    std::ranges::copy(gaps | std::views::values, scenarios.begin());
    Listing list;
    list.addColumn(Tr::tr("Scenario"), 14, true);
    list.addColumn(Tr::tr("Result"), 12);
    list.addColumn(Tr::tr("After actions"), 8, false, true);
    for (const Id id : std::as_const(scenarios)) {
        list.addRow({Table::Scenarios, id, id});
    }
    list.look = [&document](const GridRow& row, int column) -> CellLook {
        const auto& scenario = document.study().get<Scenario>(row.address.id);
        if (column == 0) {
            return {.text = scenario.number, .detail = scenario.consequence, .bold = true};
        }
        if (column == 1) {
            return verdictLook(document.situation(), scenario);
        }
        return {.text = orDash(document.results().of(scenario.id).gapAfterRecommendations, ratioText),
                .numeric = true};
    };
    return list;
}

QList<CellLook> totalCells(const Situation& situation, const Total& total)
{
    const Study& study = situation.study;
    const auto statement = statementOf(situation, total);
    const CellLook verdict =
        statement ? statementLook(*statement) : CellLook{.text = Tr::tr("No limit set"), .tone = Tone::Muted};
    return {{total.title},
            {.text = frequencyText(total), .numeric = true},
            {.text = orDash(total.limit, statedScientific), .numeric = true},
            verdict,
            {firstFew(namesOf(study, schemaOf<Scenario>(), total.scenarios), 12),
             total.leftOut > 0 ? Tr::tr("%1 incomplete left out").arg(total.leftOut) : QString()}};
}

Listing totalList(const Situation& situation, const QList<Total>& totals)
{
    Listing list;
    list.addColumn(Tr::tr("Total"), 16, true);
    list.addColumn(Tr::tr("Per year"), 8, false, true);
    list.addColumn(Tr::tr("Limit"), 6, false, true);
    list.addColumn(Tr::tr("Result"), 12);
    list.addColumn(Tr::tr("From scenarios"), 12, true);
    QList<QList<CellLook>> cells;
    for (const Total& total : totals) {
        cells << totalCells(situation, total);
    }
    list.setCells(cells);
    return list;
}

Listing criticalList(const Document& document)
{
    const Study& study = document.study();
    const QList<Importance> ranked = rankedByImportance(study, document.results());
    Listing list;
    list.addColumn(Tr::tr("Tag"), 8);
    list.addColumn(Tr::tr("Description"), 18, true);
    list.addColumn(Tr::tr("PFD"), 6, false, true);
    list.addColumn(Tr::tr("Test interval"), 8, false, true);
    list.addColumn(Tr::tr("Gaps without it"), 18, true);
    list.addColumn(Tr::tr("Worst gap without it"), 8, false, true);
    list.addColumn(Tr::tr("Gap added in all"), 8, false, true);
    for (const bool person : {false, true}) {
        bool headed = false;
        for (qsizetype i = 0; i < ranked.size(); ++i) {
            const auto& safeguard = study.get<Safeguard>(ranked[i].safeguard);
            if (safeguard.needsAPerson() != person) {
                continue;
            }
            if (!std::exchange(headed, true)) {
                list.addHeading(person ? 1 : 0);
            }
            list.addRow(Address::of(safeguard), i);
        }
    }
    list.heading = [](const GridRow& row) {
        return CellLook{.text = row.item == 0 ? Tr::tr("Equipment") : Tr::tr("Operator actions"),
                        .bold = true};
    };
    list.look = [&document, &study, ranked](const GridRow& row, int column) {
        const auto& safeguard = study.get<Safeguard>(ranked[row.item].safeguard);
        QStringList lost;
        for (const auto& [id, gap] : ranked[row.item].lost) {
            lost << Tr::tr("%1 (gap %2)").arg(study.get<Scenario>(id).number, ratioText(gap));
        }
        QStringList intervals;
        for (const Subsystem& each : safeguard.design) {
            if (each.testIntervalYears) {
                intervals << subsystemName(safeguard, each) + ": " +
                                 quantityText(*each.testIntervalYears, Quantity::Years);
            }
        }
        const auto interval = safeguard.testIntervalYears;
        return QList<CellLook>{
            {.text = safeguard.tag, .bold = true},
            {safeguard.description},
            {.text = orDash(lowestCreditedPfd(study, document.results(), safeguard), statedScientific),
             .numeric = true},
            {.text = interval ? quantityText(*interval, Quantity::Years) : orDash({}),
             .detail = intervals.join(", "),
             .numeric = true},
            {firstFew(lost, 20)},
            {.text = orDash(ranked[row.item].worstGap, ratioText), .numeric = true},
            {.text = ratioText(ranked[row.item].addedGap), .numeric = true}}
            .value(column);
    };
    return list;
}

} // namespace lopa
