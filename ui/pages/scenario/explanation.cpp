#include "ui/pages/scenario/explanation.h"

#include "core/decisions/margins.h"
#include "core/schema/names.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "ui/charts/chart.h"
#include "ui/charts/path_charts.h"
#include "ui/looks/scenario_looks.h"
#include "ui/page/list_view.h"

namespace lopa {
namespace {

using PaintChart = void (*)(QPainter&, const QRectF&, const PathChart&, const Colors&);

QString nothingToShow()
{
    return Tr::tr("Give the scenario a severity and the cause a frequency to see its result explained.");
}

Chart* chartOfPath(Context& context, const QString& name, PaintChart paint)
{
    return new PaintedChart(
        context, name, [&context, paint](QPainter& painter, const QRectF& room, const Colors& colors) {
            const Focus& focus = context.focus;
            if (!focus.cause() || !focus.receptor()) {
                return nothingToShow();
            }
            const PathChart chart =
                pathChart(context.document.situation(), *focus.scenario(), *focus.cause(), *focus.receptor());
            if (!chart.drawable()) {
                return nothingToShow();
            }
            paint(painter, room, chart, colors);
            return QString();
        });
}

Listing workingList(const Context& context)
{
    const Study& study = context.document.study();
    const Focus& focus = context.focus;
    Listing list;
    list.addColumn(Tr::tr("Step"), 12, true);
    list.addColumn(Tr::tr("Value"), 6, false, true);
    list.addColumn(Tr::tr("Per year"), 5.6, false, true);
    list.addColumn(Tr::tr("Where it comes from"), 15, true);
    if (!focus.cause() || !focus.receptor()) {
        return list;
    }
    QList<QList<CellLook>> cells;
    for (const WorkingStep& each :
         workingOf({study, *focus.scenario(), *focus.cause(), focus.receptor()->receptor})) {
        cells.append({{each.name},
                      {.text = each.factor, .numeric = true},
                      {.text = orDash(each.step.frequency), .numeric = true},
                      {each.source}});
    }
    for (const Figure& figure : figuresOf(study, *focus.scenario(), *focus.receptor())) {
        cells.append({{.text = figure.name, .fill = Tone::Muted},
                      {.text = figure.value, .fill = Tone::Muted, .bold = true, .numeric = true},
                      {.fill = Tone::Muted},
                      {.text = figure.how, .fill = Tone::Muted}});
    }
    const Margins margins =
        marginsOf(study, *focus.scenario(), context.document.results().of(focus.scenario()->id));
    const auto addMargin = [&cells](const QString& name, std::optional<double> gap, const QString& how) {
        if (gap) {
            cells.append({{.text = name, .fill = Tone::Muted},
                          {.text = ratioText(*gap), .fill = Tone::Muted, .numeric = true},
                          {.fill = Tone::Muted},
                          {.text = how, .fill = Tone::Muted}});
        }
    };
    addMargin(Tr::tr("Gap without enablers"), margins.withoutEnablers,
              Tr::tr("The worst receptor's, with each enabler below 1 taken as 1"));
    addMargin(Tr::tr("Gap without %1").arg(nameOf(study, schemaOf<Safeguard>(), margins.restsOn)),
              margins.withoutOne, Tr::tr("The worst receptor's, with its strongest layer gone"));
    const Situation situation = context.document.situation();
    const Statement statement = receptorStatement(situation, *focus.scenario(), *focus.receptor());
    cells.append({{.text = Tr::tr("Standing"), .fill = Tone::Muted},
                  {.fill = Tone::Muted},
                  {.fill = Tone::Muted},
                  statementLook(statement)});
    list.setCells(cells);
    return list;
}

} // namespace

Explanation::Explanation(Context& context) : m_bowTie(new BowTieView(context))
{
    setAccessibleName(Tr::tr("Explanation"));
    addTab(chartOfPath(context, Tr::tr("Waterfall"), paintWaterfall), Tr::tr("Waterfall"));
    addTab(chartOfPath(context, Tr::tr("Event tree"), paintEventTree), Tr::tr("Event tree"));
    addTab(m_bowTie, Tr::tr("Bow-tie"));
    auto* working = new ListView(context.document, &context.focus, Tr::tr("Working"),
                                 [&context] { return workingList(context); });
    working->setEmptyText(nothingToShow());
    addTab(working, Tr::tr("Working"));
}

} // namespace lopa
