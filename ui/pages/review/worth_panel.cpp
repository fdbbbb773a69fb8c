#include "ui/pages/review/worth_panel.h"

#include "core/text/dates.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/grid/form_view.h"
#include "ui/looks/decision_looks.h"
#include "ui/style/widgets.h"

#include <QAction>
#include <QSplitter>
#include <QToolBar>

namespace lopa {
namespace {

Listing worthList(const Document& document, const Recommendation* chosen)
{
    Listing list = listingOf({{Tr::tr("Step"), 10}, {Tr::tr("Value"), 11.5}, {Tr::tr("Working"), 18}});
    if (!chosen) {
        return list;
    }
    const Worth worth = worthOf(document.situation(), *chosen);
    const CellLook verdict = worthLook(*chosen, worth);
    const bool lacks = worth.verdict && !worth.missing.isEmpty();
    QList<QList<CellLook>> cells{
        {{.text = chosen->number, .bold = true},
         verdict,
         {verdict.tip,
          lacks ? Tr::tr("For its ratio it needs %1.").arg(firstFew(worth.missing)) : QString()}}};
    for (const Figure& each : worth.working) {
        cells.append({{each.name}, {.text = each.value, .numeric = true}, {each.how}});
    }
    list.setCells(cells);
    return list;
}

void describeWorthFigures(Properties& properties, const Study& study, const Recommendation* chosen)
{
    if (chosen) {
        properties.fields(Address::of(*chosen), {&Recommendation::cost, &Recommendation::yearlyCost});
    }
    properties.heading(Tr::tr("For the whole study"));
    properties.fields(Address::of(study.rules()),
                      {&Rules::currency, &Rules::valuePerFatality, &Rules::plantLifeYears,
                       &Rules::discountRate, &Rules::disproportionFactor});
    QSet<Id> listed;
    for (const Id id : chosen ? chosen->scenarios : IdList()) {
        for (const Severity& each : study.get<Scenario>(id).severities) {
            if (!listed.contains(each.level)) {
                listed << each.level;
                const auto& receptor = study.get<Receptor>(each.receptor);
                properties.fields(Address::of(receptor).child(each.level), {&Level::otherLoss});
                properties.last().title.text =
                    Tr::tr("Other loss, %1 %2")
                        .arg(receptor.title(), findById(receptor.levels, each.level)->key);
            }
        }
    }
}

} // namespace

QWidget* worthPanel(Context& context, RecordTable& actions)
{
    Document& document = context.document;
    const auto chosen = [&document, &actions] {
        return document.study().find<Recommendation>(actions.currentId());
    };
    auto* working = new ListView(document, nullptr, Tr::tr("Cost against benefit"),
                                 [&document, chosen] { return worthList(document, chosen()); });
    working->setEmptyText(Tr::tr("Select a recommendation to see its cost against its benefit."));
    auto* figures = new FormView(document, nullptr, Tr::tr("Costs and losses"),
                                 [&document, chosen](Properties& properties) {
                                     describeWorthFigures(properties, document.study(), chosen());
                                 });
    figures->setRowTitleWidth(16);
    actions.whenCurrentChanges([working, figures] {
        working->grid().refresh();
        figures->grid().refresh();
    });
    QAction* quote = makeAction(*working, document,
                                {Tr::tr("Quote the verdict in the ALARP statement"),
                                 {},
                                 "report",
                                 Tr::tr("Quote in the ALARP statement")},
                                [&document, chosen] {
                                    if (!chosen()) {
                                        throw Error(Tr::tr("Select a recommendation."));
                                    }
                                    const Recommendation quoted = *chosen();
                                    const Worth worth = worthOf(document.situation(), quoted);
                                    document.edit(Tr::tr("Quote %1").arg(quoted.number), [&](Draft& draft) {
                                        quoteInAlarp(draft, quoted, worth, siteNow().date());
                                    });
                                });
    enableWhileEditable(quote, context);
    QWidget* panel = splitter(
        Qt::Horizontal, {{stackOf(toolBar(Tr::tr("Worth commands"), {quote}), working), 5}, {figures, 3}});
    panel->setFocusProxy(working);
    return panel;
}

} // namespace lopa
