#include "ui/pages/bypasses/overview_tab.h"

#include "core/risk/exposure.h"
#include "core/schedule/schedule.h"
#include "core/schema/names.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/charts/chart.h"
#include "ui/charts/timeline.h"
#include "ui/looks/bypass_looks.h"
#include "ui/page/list_view.h"
#include "ui/style/widgets.h"

#include "core/schedule/clashes.h"
#include "core/schedule/due_dates.h"
#include "core/sif/tolerance.h"
#include "ui/looks/scenario_looks.h"
#include <QComboBox>
#include <QSplitter>
#include <QToolBar>

namespace lopa {
namespace {

/// Why a piece of equipment is out.
CellLook outHeading(const Situation& situation, Id equipment)
{
    QStringList parts{situation.study.equipment(equipment)->tag};
    for (const LoggedTest* failure : situation.plant().openFailuresOf(situation.study, equipment)) {
        parts << joinFilled(
            {Tr::tr("Failed on %1").arg(failure->date.toString(Qt::ISODate)), shortened(failure->found, 40)},
            ": ");
    }
    for (const PlantEvent* failure : situation.plant().failedDemandsOf(situation.study, equipment)) {
        parts << joinFilled({Tr::tr("Failed a demand on %1").arg(failure->date.toString(Qt::ISODate)),
                             shortened(failure->description, 40)},
                            ": ");
    }
    for (const Impairment* bypass : situation.plant().bypassesInForce(situation.study, equipment)) {
        parts << Tr::tr("Bypassed %1").arg(periodText(*bypass)) << extentText(*bypass)
              << stateText(*bypass, situation.now);
    }
    return CellLook{.text = joinFilled(parts, "  ·  "), .bold = true}.with(markOf(Standing::Impaired));
}

/// What is out heads its scenarios, whose gaps are with every layer gone that is out now.
Listing outList(const Document& document)
{
    const Study& study = document.study();
    const Plant& plant = document.plant();
    Listing list;
    list.addColumn(Tr::tr("Exposed now"), 12, true);
    list.addColumn(Tr::tr("Standing"), 9);
    list.addColumn(Tr::tr("Design gap"), 5, false, true);
    list.addColumn(Tr::tr("Gap now"), 5, false, true);
    list.addColumn(Tr::tr("Layers that remain"), 10, true);
    QList<CellLook> headings;
    const IdList out = plant.out();
    for (const Id equipment : out) {
        if (plant.unitOf(equipment) != equipment) {
            continue;
        }
        list.addHeading(headings.size());
        for (const Id id : neighboursOf(study, document.results(), plant, equipment).scenarios) {
            list.addRow({Table::Scenarios, id, id}, headings.size());
        }
        headings << outHeading(document.situation(), equipment);
    }
    list.heading = [headings](const GridRow& row) { return headings.value(row.item); };
    list.look = cellsByRow(
        [&document, &study, losses = plant.lossesOf(study, out)](const GridRow& row) -> QList<CellLook> {
            const auto* scenario = study.find<Scenario>(row.address.id);
            if (!scenario) {
                return {};
            }
            const ScenarioStanding standing = standingOf(document.situation(), *scenario);
            return {{.text = scenario->number, .detail = scenario->consequence, .bold = true},
                    statementLook({standing.standing, standingText(standing.standing)}),
                    {.text = orDash(document.results().of(scenario->id).gap, ratioText), .numeric = true},
                    {.text = orDash(standing.gapNow, ratioText),
                     .tone = overTarget(standing.gapNow) ? Tone::Bad : Tone::Plain,
                     .bold = true,
                     .numeric = true},
                    {remainingLayersText(study, *scenario, losses)}};
        });
    return list;
}

/// Open bypasses that end within a day, and tests whose last day is near or past; the soonest first.
Listing dueList(const Document& document)
{
    const Study& study = document.study();
    const QDateTime now = siteNow();
    Listing list;
    list.addColumn(Tr::tr("Overdue, or soon"), 10, true);
    list.addColumn(Tr::tr("What"), 7);
    list.addColumn(Tr::tr("When"), 13);
    std::multimap<QDateTime, Address> found;
    for (const Impairment* bypass : bypassesAt(study, now)) {
        if (bypass->status == ImpairmentStatus::Approved && bypass->end < now.addDays(1)) {
            found.emplace(bypass->end, Address::of(*bypass));
        }
    }
    for (const Id id : allEquipment(study)) {
        if (const TestDue test = testDueOf(study, document.plant(), *study.equipment(id));
            test.due.isValid() && now.date().daysTo(test.last()) <= warningDays) {
            found.emplace(midnightOf(test.last()),
                          Address{study.find<Safeguard>(id) ? Table::Safeguards : Table::Initiators, id, id});
        }
    }
    for (const auto& [when, address] : found) {
        list.addRow(address);
    }
    list.look = [&document, &study, now](const GridRow& row, int column) {
        const auto* bypass = study.find<Impairment>(row.address.id);
        const Equipment& equipment = *study.equipment(bypass ? bypass->equipment() : row.address.id);
        CellLook when = bypass ? stateLook(*bypass, now) : dueLook(document.situation(), equipment);
        if (bypass) {
            when.detail =
                std::exchange(when.text, bypass->end.isValid() ? momentText(bypass->end) : Tr::tr("No end"));
        }
        return QList<CellLook>{
            {.text = equipment.tag, .detail = equipment.description, .bold = true, .mostDetailLines = 1},
            {bypass ? Tr::tr("Bypass ends") : Tr::tr("Test")},
            when}
            .value(column);
    };
    return list;
}

} // namespace

QWidget* overviewTab(Context& context)
{
    const Document& document = context.document;
    QComboBox* range = comboBox(Tr::tr("Period"), {Tr::tr("The next month"), Tr::tr("The next 6 months"),
                                                   Tr::tr("The next 2 years")});
    range->setCurrentIndex(1);
    Chart* timeline =
        new PaintedChart(context, Tr::tr("Timeline"),
                         [&document, range](QPainter& painter, const QRectF& room, const Colors& colors) {
                             constexpr std::array days{31, 183, 730};
                             return paintTimeline(painter, room, document.study(), document.plant(),
                                                  siteNow(), days.at(range->currentIndex()), colors);
                         });
    QObject::connect(range, &QComboBox::currentIndexChanged, timeline, &Chart::refresh);
    ListView* out =
        linkedList(context, Tr::tr("Out now"), Tr::tr("Nothing is recorded as bypassed or failed now."),
                   [&document] { return outList(document); });
    ListView* due =
        linkedList(context, Tr::tr("Overdue, or soon"),
                   Tr::tr("Nothing is overdue, and no test is due within %1 days.").arg(warningDays),
                   [&document] { return dueList(document); });
    QWidget* tab =
        splitter(Qt::Vertical,
                 {{splitter(Qt::Horizontal, {{out, 5}, {due, 3}}), 3},
                  {stackOf(rowOf({{range, 0},
                                  {nullptr, 1},
                                  {toolBar(Tr::tr("Timeline commands"), {timeline->exportAction()}), 0}}),
                           timeline),
                   3}});
    tab->setFocusProxy(out);
    return tab;
}

} // namespace lopa
