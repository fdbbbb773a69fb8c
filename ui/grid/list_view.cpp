#include "ui/grid/list_view.h"

#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/files/file_io.h"
#include "ui/document/follow.h"
#include "ui/shell/exporting.h"
#include "ui/style/widgets.h"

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

TextRows rowsOf(const GridModel& model)
{
    TextRows rows(1);
    for (const GridColumn& column : model.columns()) {
        rows[0] << column.title.text;
    }
    for (const GridRow& row : model.rows()) {
        QStringList& line = rows.emplace_back();
        for (int column = 0; column < (row.heading ? 1 : model.columnCount()); ++column) {
            const CellLook look = row.heading ? model.rowTitle(row) : model.look(row, column);
            // Text that was cut short is whole in the tip.
            line << joinFilled(
                {look.text.endsWith(u'…') && !look.tip.isEmpty() ? look.tip : look.text, look.detail}, ": ");
        }
    }
    return rows;
}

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
    connect(&grid(), &GridModel::refreshed, this, [this] {
        if (!currentRow() && !grid().rows().isEmpty()) {
            goTo(grid().rows().front().heading ? 1 : 0);
        }
    });
}

void ListView::refreshOn(const QLineEdit* search, const QList<const QComboBox*>& choices)
{
    connect(search, &QLineEdit::textChanged, &grid(), &GridModel::refresh);
    for (const QComboBox* box : choices) {
        connect(box, &QComboBox::currentIndexChanged, &grid(), &GridModel::refresh);
    }
}

QWidget* ListView::exportButton(Dialogs& dialogs)
{
    Document& document = grid().document();
    QAction* action = makeAction(
        *this, document,
        {Tr::tr("Export the list “%1”…").arg(accessibleName()), {}, "export", Tr::tr("Export…")},
        [this, &document, &dialogs] {
            exportFile(
                document, dialogs, Tr::tr("Export the list"), accessibleName() + ".csv",
                Tr::tr("CSV (*.csv)"), [this](const QString& path) {
                    // The mark tells spreadsheets that this is UTF-8.
                    aboutFile(path, [&] {
                        writeBytes(
                            path, QString(QChar::ByteOrderMark + toDelimited(rowsOf(grid()), u',')).toUtf8());
                    });
                });
        });
    return toolBar(Tr::tr("Export"), {action});
}

ListView* linkedList(Context& context, const QString& name, const QString& emptyText,
                     std::function<Listing()> list)
{
    auto* view = new ListView(context.document, nullptr, name, std::move(list));
    view->setEmptyText(emptyText);
    QObject::connect(view, &GridView::opened, view,
                     [&context](const GridRow& row) { context.reveal(row.address); });
    return view;
}

} // namespace lopa
