#include "ui/pages/bypasses/overview_tab.h"

#include "core/risk/exposure.h"
#include "core/schedule/same_tag_equipment.h"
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

#include <QComboBox>
#include <QSplitter>
#include <QToolBar>

namespace lopa {
namespace {

/// Each bypass heads its scenarios, whose gaps are with every layer gone that is out now.
Listing bypassedList(const Document& document)
{
    const Study& study = document.study();
    const QDateTime now = siteNow();
    Listing list;
    list.addColumn(Tr::tr("Exposed now"), 12, true);
    list.addColumn(Tr::tr("Design gap"), 7, false, true);
    list.addColumn(Tr::tr("Gap now"), 6, false, true);
    list.addColumn(Tr::tr("Layers that remain"), 10, true);
    QList<CellLook> headings;
    const SameTagEquipment sameTagged(study);
    for (const Impairment* bypass : bypassesAt(study, now)) {
        list.addHeading(headings.size());
        CellLook heading = stateLook(*bypass, now);
        heading.text =
            QStringList{study.equipment(bypass->equipment())->tag, heading.text, periodText(*bypass)}.join(
                "  ·  ");
        heading.bold = true;
        for (const Id id : inStudyOrder(
                 study, Table::Scenarios,
                 scenariosRelyingOnAny(study, document.results(), sameTagged.rolesOf(bypass->equipment())))) {
            list.addRow({Table::Scenarios, id, id}, headings.size());
        }
        headings << heading;
    }
    list.heading = [headings](const GridRow& row) { return headings.value(row.item); };
    list.look = [&document, &study](const GridRow& row, int column) -> CellLook {
        const auto* scenario = study.find<Scenario>(row.address.id);
        if (!scenario) {
            return {};
        }
        switch (column) {
        case 0:
            return {.text = scenario->number, .detail = scenario->consequence, .bold = true};
        case 1:
            return {.text = orDash(document.results().of(scenario->id).gap, ratioText), .numeric = true};
        case 2: {
            const ScenarioResult during = assessWithout(study, *scenario, document.bypassed());
            return {.text = orDash(during.gap, ratioText),
                    .tone = during.status == Status::Gap ? Tone::Bad : Tone::Plain,
                    .bold = true,
                    .numeric = true};
        }
        default:
            return {remainingLayersText(study, *scenario, document.bypassed())};
        }
    };
    return list;
}

/// Open bypasses that end within a day, and tests whose last day is near or past; the soonest first.
Listing dueList(const Study& study)
{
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
        if (const TestDue test = testDueOf(study, *study.equipment(id));
            test.due.isValid() && now.date().daysTo(test.last()) <= warningDays) {
            found.emplace(midnightOf(test.last()),
                          Address{study.find<Safeguard>(id) ? Table::Safeguards : Table::Initiators, id, id});
        }
    }
    for (const auto& [when, address] : found) {
        list.addRow(address);
    }
    list.look = [&study, now](const GridRow& row, int column) {
        const auto* bypass = study.find<Impairment>(row.address.id);
        const Equipment& equipment = *study.equipment(bypass ? bypass->equipment() : row.address.id);
        CellLook when = bypass ? stateLook(*bypass, now) : dueLook(study, equipment, now.date());
        if (bypass) {
            when.detail = std::exchange(when.text, momentText(bypass->end));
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
                             return paintTimeline(painter, room, document.study(), siteNow(),
                                                  days.at(range->currentIndex()), colors);
                         });
    QObject::connect(range, &QComboBox::currentIndexChanged, timeline, &Chart::refresh);
    ListView* bypassed = linkedList(context, Tr::tr("Bypassed now"), Tr::tr("Nothing is bypassed now."),
                                    [&document] { return bypassedList(document); });
    ListView* due =
        linkedList(context, Tr::tr("Overdue, or soon"),
                   Tr::tr("Nothing is overdue, and no test is due within %1 days.").arg(warningDays),
                   [&document] { return dueList(document.study()); });
    QWidget* tab =
        splitter(Qt::Vertical,
                 {{splitter(Qt::Horizontal, {{bypassed, 4}, {due, 3}}), 2},
                  {stackOf(rowOf({{range, 0},
                                  {nullptr, 1},
                                  {toolBar(Tr::tr("Timeline commands"), {timeline->exportAction()}), 0}}),
                           timeline),
                   3}});
    tab->setFocusProxy(bypassed);
    return tab;
}

} // namespace lopa
