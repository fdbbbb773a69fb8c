#include "ui/pages/safeguards/cell_table_view.h"

namespace lopa {

ListView* cellTableView(Document& document, const QString& name, const QString& emptyText,
                        std::function<CellTable()> table)
{
    auto* view = new ListView(document, nullptr, name, [table = std::move(table)] {
        const CellTable cells = table();
        Listing list;
        for (const Composition::Column& each : cells.columns) {
            list.addColumn(each.title, each.share, each.share > 8, each.numeric);
        }
        list.setCells(cells.rows);
        return list;
    });
    view->setEmptyText(emptyText);
    return view;
}

} // namespace lopa
