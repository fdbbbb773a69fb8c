#include "ui/pages/bypasses/bypasses_page.h"

#include "core/schedule/schedule.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "ui/looks/bypass_looks.h"
#include "ui/page/exporting.h"
#include "ui/page/list_view.h"
#include "ui/page/tabbed_page.h"
#include "ui/pages/bypasses/ask_tab.h"
#include "ui/pages/bypasses/overview_tab.h"
#include "ui/pages/bypasses/requests_tab.h"
#include "ui/pages/bypasses/test_log_tab.h"
#include "ui/paper/pdf_file.h"
#include "ui/report/permit.h"
#include "ui/style/widgets.h"

#include <QLineEdit>
#include <QToolBar>

namespace lopa {
namespace {

Listing limitList(const Document& document, const QString& words)
{
    const Study& study = document.study();
    Listing list;
    for (const Composition::Column& column : controlRoomColumns()) {
        list.addColumn(column.title, column.share, column.share > 15, column.numeric);
    }
    for (const Id id : allEquipment(study)) {
        if (words.isEmpty() ||
            containsWords(study.equipment(id)->tag + u' ' + study.equipment(id)->description, words)) {
            list.addRow({study.find<Safeguard>(id) ? Table::Safeguards : Table::Initiators, id, id});
        }
    }
    list.look = cellsByRow(
        [&document](const GridRow& row) { return controlRoomCells(document.situation(), row.address.id); });
    return list;
}

QWidget* limitsTab(Context& context)
{
    Document& document = context.document;
    QLineEdit* search = searchField(Tr::tr("Search"));
    ListView* list = linkedList(context, Tr::tr("Limits"), Tr::tr("No safeguard or initiator here."),
                                [&document, search] { return limitList(document, search->text()); });
    list->refreshOn(search, {});
    QAction* print = makeAction(
        *list, document,
        {Tr::tr("Export the limits for the control room…"), {}, "report", Tr::tr("For the control room…")},
        [&context, &document] {
            document.expectStoredState();
            exportFile(document, context.dialogs, Tr::tr("Export the limits"), Tr::tr("Limits.pdf"),
                       Tr::tr("PDF (*.pdf)"), [&document](const QString& path) {
                           writePdf(path, paginate(limitsTableOf(document.situation(), document.file())));
                       });
        });
    return stackOf(rowOf({{toolBar(Tr::tr("Limit commands"), {print}), 0},
                          {nullptr, 2},
                          {search, 1},
                          {list->exportButton(context.dialogs), 0}}),
                   list);
}

} // namespace

Page* bypassesPage(Context& context)
{
    auto* page = new TabbedPage(context, Tr::tr("Bypasses"));
    page->addTab(overviewTab, Tr::tr("Now and next"));
    page->addTab(askTab, Tr::tr("Ask"));
    page->addHome([&context] { return revealing(new RequestsTab(context)); }, Tr::tr("Requests"),
                  Table::Impairments);

    page->addTab(testLogTab, Tr::tr("Test log"), Table::TestLog);
    page->addTab(limitsTab, Tr::tr("Limits"));
    return page;
}

} // namespace lopa
