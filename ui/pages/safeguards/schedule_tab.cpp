#include "ui/pages/safeguards/schedule_tab.h"

#include "core/edits/determination_edits.h"
#include "core/text/tr.h"
#include "ui/looks/sil_schedule.h"
#include "ui/page/list_view.h"
#include "ui/style/widgets.h"
#include <QAction>

namespace lopa {
namespace {

Listing scheduleList(const Document& document)
{
    Listing list;
    for (const Composition::Column& column : scheduleColumns()) {
        list.addColumn(column.title, column.share, column.share > 10);
    }
    for (const Id id : scheduledSafeguards(document.study())) {
        list.addRow({Table::Safeguards, id, id});
    }
    list.look = cellsByRow([&document](const GridRow& row) {
        return scheduleCells(document.situation(), document.study().get<Safeguard>(row.address.id));
    });
    return list;
}

} // namespace

QWidget* scheduleTab(Context& context)
{
    Document& document = context.document;
    ListView* list = linkedList(
        context, Tr::tr("SIL schedule"),
        Tr::tr("The study has no SIF. To determine one, type “SIF-1: ?” among a cause's safeguards."),
        [&document] { return scheduleList(document); });
    const auto undetermined = [&document, list] {
        const auto* current =
            list->currentRow() ? document.study().find<Safeguard>(list->currentRow()->address.id) : nullptr;
        return current && current->toBeDetermined ? current->id : Id::None;
    };
    QAction* adopt = makeAction(
        *list, document,
        {Tr::tr("Adopt the selected SIF's required PFD"), {}, "credit", Tr::tr("Adopt its required PFD")},
        [&document, undetermined] {
            document.edit(Tr::tr("Adopt the required PFD"), [&](Draft& draft) {
                adoptRequirement(draft, document.situation(), undetermined());
            });
        });
    const auto enable = [&document, adopt, undetermined] {
        adopt->setEnabled(document.editable() && undetermined() != Id::None);
    };
    QObject::connect(list, &GridView::cursorMoved, adopt, enable);
    QObject::connect(&list->grid(), &GridModel::refreshed, adopt, enable);
    return stackOf(
        rowOf({{toolBar(Tr::tr("Schedule commands"), {adopt}), 1}, {list->exportButton(context.dialogs), 0}}),
        list);
}

} // namespace lopa
