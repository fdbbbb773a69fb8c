#include "ui/page/list_view.h"

#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/io/file_io.h"
#include "db/study_files/study_files.h"
#include "ui/document/follow.h"
#include "ui/page/exporting.h"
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

QString wholeText(const CellLook& look)
{
    // Text that was cut short is whole in the tip.
    const QString text = look.text.endsWith(u'…') && !look.tip.isEmpty() ? look.tip : look.text;
    return look.prompt ? QString() : joinFilled({text, look.detail}, ": ");
}

TextRows rowsOf(const GridView& view)
{
    const GridModel& model = view.grid();
    const QList<int> columns = view.columnLayout().shown();
    const bool titled = !view.verticalHeader()->isHidden();
    TextRows rows{QStringList(titled ? 1 : 0, QString())};
    for (const int column : columns) {
        rows[0] << model.columns().at(column).title.text;
    }
    for (const GridRow& row : model.rows()) {
        QStringList& line = rows.emplace_back();
        if (row.heading || titled) {
            line << wholeText(model.rowTitle(row));
        }
        for (qsizetype i = 0; !row.heading && i < columns.size(); ++i) {
            line << wholeText(model.look(row, columns[i]));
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
    QAction* action =
        makeAction(*this, grid().document(),
                   {Tr::tr("Export the list “%1”…").arg(accessibleName()), {}, "export", Tr::tr("Export…")},
                   [this, &dialogs] { exportGrid(*this, dialogs); });
    return toolBar(Tr::tr("Export"), {action});
}

void exportGrid(const GridView& view, Dialogs& dialogs)
{
    exportFile(view.grid().document(), dialogs, Tr::tr("Export the table"), view.accessibleName() + ".csv",
               Tr::tr("CSV (*.csv)"), [&view](const QString& path) {
                   TextRows rows;
                   for (const QString& doubt : doubtsAbout(view.grid().document().file())) {
                       rows.append({doubt});
                   }
                   aboutFile(path, [&] { writeBytes(path, csvBytes(rows + rowsOf(view))); });
               });
}

std::function<CellLook(const GridRow&, int column)>
cellsByRow(std::function<QList<CellLook>(const GridRow&)> cells)
{
    constexpr qsizetype mostKept = 300;
    return [cells = std::move(cells),
            kept = QHash<std::pair<Id, int>, QList<CellLook>>()](const GridRow& row, int column) mutable {
        const std::pair key(row.address.id, row.item);
        if (!kept.contains(key)) {
            if (kept.size() > mostKept) {
                kept.clear();
            }
            kept.insert(key, cells(row));
        }
        return kept[key].value(column);
    };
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
