#include "ui/grid/list_view.h"

#include "ui/document/follow.h"

namespace lopa {
namespace {

class ListModel : public GridModel {
public:
    ListModel(Document& document, std::function<Listing()> list)
        : GridModel(document), m_list(std::move(list))
    {
        // A hidden list catches up only when shown, and until then its rows may be of records that have gone.
        connect(&document, &Document::changed, this, [this] { m_current = {}; });
    }

    CellLook look(const GridRow& row, int column) const override
    {
        return m_current.look ? m_current.look(row, column) : CellLook();
    }
    CellLook rowTitle(const GridRow& row) const override
    {
        return row.heading && m_current.heading ? m_current.heading(row) : CellLook();
    }

protected:
    GridLayout layOut() override
    {
        m_current = m_list();
        return m_current.layout;
    }

private:
    std::function<Listing()> m_list;
    Listing m_current;
};

} // namespace

void Listing::addColumn(const QString& title, double widthEm, bool stretch, bool numeric)
{
    layout.columns.append(
        {.key = title, .title = {.text = title, .numeric = numeric}, .widthEm = widthEm, .stretch = stretch});
}

void Listing::setCells(const QList<QList<CellLook>>& cells)
{
    for (qsizetype i = 0; i < cells.size(); ++i) {
        addRow({}, i);
    }
    look = [cells](const GridRow& row, int column) { return cells.value(row.item).value(column); };
}

ListView::ListView(Document& document, Focus* focus, const QString& name, std::function<Listing()> list)
    : GridView(new ListModel(document, std::move(list)), name)
{
    setSelectionBehavior(SelectRows);
    setTabKeyNavigation(false);
    columnLayout().setSqueezing(true);
    follow(*this, document, focus, [this] { grid().refresh(); });
}

} // namespace lopa
