#include "ui/pages/history/history_page.h"

#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/document/follow.h"
#include "ui/looks/moved_gaps.h"
#include "ui/page/tabbed_page.h"
#include "ui/pages/history/comparison_tab.h"
#include "ui/pages/history/merge_tab.h"
#include "ui/pages/history/revisions_tab.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

/// The history's names for the safeguards and initiators that a scenario rests on.
QStringList equipmentTitles(const Study& study, const Scenario& scenario)
{
    QStringList titles;
    for (const Cause& cause : scenario.causes) {
        if (const auto* initiator = study.find<Initiator>(cause.initiator)) {
            titles << schemaOf<Initiator>().noun + u' ' + initiator->tag;
        }
        for (const Layer& layer : cause.layers) {
            titles << schemaOf<Safeguard>().noun + u' ' + study.get<Safeguard>(layer.safeguard).tag;
        }
    }
    return titles;
}

Listing changeList(const Document& document, const Scenario* only, const QString& search)
{
    const History history = document.file().history;
    const QStringList equipment = only ? equipmentTitles(document.study(), *only) : QStringList();
    QList<std::pair<qsizetype, const Difference*>> shown;
    Listing list;
    for (qsizetype i = history.size() - 1; i >= 0; --i) {
        for (const Difference& each : history[i].differences) {
            if (only && each.scenario != only->id && !equipment.contains(each.record.section(", ", 0, 0))) {
                continue;
            }
            if (!search.isEmpty() &&
                !containsWords(QStringList{history[i].author, history[i].action, each.record, each.field,
                                           each.before, each.after}
                                   .join(u' '),
                               search)) {
                continue;
            }
            list.addRow({Table::Scenarios, each.scenario, each.scenario}, shown.size());
            shown.append({i, &each});
        }
    }
    list.addColumn(Tr::tr("When and who"), 10.5);
    list.addColumn(Tr::tr("Action"), 11);
    addDifferenceColumns(list);
    list.look = [history, shown](const GridRow& row, int column) {
        const auto& [index, difference] = shown[row.item];
        if (column >= 2) {
            return differenceLook(*difference, column - 2);
        }
        return column == 0 ? CellLook{history[index].time.toString("yyyy-MM-dd HH:mm"), history[index].author}
                           : CellLook{history[index].action};
    };
    return list;
}

QWidget* changesTab(Context& context)
{
    const Document& document = context.document;
    QLineEdit* search = searchField(Tr::tr("Search"));
    QComboBox* scope = comboBox(Tr::tr("Whose changes"));
    scope->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    scope->setMinimumContentsLength(32);
    const auto chosen = [scope] { return Id{scope->currentData().toLongLong()}; };
    follow(*scope, context.document, nullptr, [scope, &document] {
        const QSignalBlocker blocker(scope);
        const QVariant before = scope->currentData();
        scope->clear();
        scope->addItem(Tr::tr("The whole study"));
        for (const Scenario& scenario : document.study().all<Scenario>()) {
            scope->addItem(shortened(scenario.number + u' ' + scenario.consequence),
                           static_cast<qint64>(scenario.id));
        }
        scope->setCurrentIndex(std::max(0, scope->findData(before)));
    });
    ListView* list =
        linkedList(context, Tr::tr("Changes"),
                   Tr::tr("No changes here. Every edit is recorded, with who made it and when."),
                   [&document, search, chosen] {
                       return changeList(document, document.study().find<Scenario>(chosen()), search->text());
                   });
    list->refreshOn(search, {scope});
    return stackOf(rowOf({{scope, 0}, {nullptr, 2}, {search, 1}, {list->exportButton(context.dialogs), 0}}),
                   list);
}

} // namespace

Page* historyPage(Context& context)
{
    auto* page = new TabbedPage(context, Tr::tr("History"));
    page->addTab(changesTab, Tr::tr("Changes"));
    page->addTab(revisionsTab, Tr::tr("Revisions"));
    page->addTab([](Context& its) { return new ComparisonTab(its); }, Tr::tr("Compare"));
    page->addTab(mergeTab, Tr::tr("Merge"));
    return page;
}

} // namespace lopa
