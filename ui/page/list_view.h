#pragma once

#include "ui/document/focus.h"
#include "ui/grid/grid_view.h"
#include "ui/page/page.h"

class QComboBox;
class QLineEdit;

namespace lopa {

/// What a ListView shows. Cells are asked for only as they come into view.
struct Listing {
    GridLayout layout;
    std::function<CellLook(const GridRow&, int column)> look;
    std::function<CellLook(const GridRow&)> heading;

    void addColumn(const QString& title, double widthEm, bool stretch = false, bool numeric = false);
    void addRow(const Address& address, qsizetype item = 0)
    {
        layout.rows.append({address, static_cast<int>(item)});
    }
    void addHeading(qsizetype item) { layout.rows.append({.item = static_cast<int>(item), .heading = true}); }
    /// For a short list whose cells are all known.
    void setCells(const QList<QList<CellLook>>& cells);
};

/// A Listing's `look`, for rows whose cells are worked out together. Those in view are worked out once.
std::function<CellLook(const GridRow&, int column)>
cellsByRow(std::function<QList<CellLook>(const GridRow&)> cells);

/// A grid that is only read. Enter or a double click opens a row.
class ListView : public GridView {
public:
    ListView(Document& document, Focus* focus, const QString& name, std::function<Listing()> list);

    void refreshOn(const QLineEdit* search, const QList<const QComboBox*>& choices);
    /// A button that writes the rows, as they are filtered and ordered, to a CSV file.
    QWidget* exportButton(Dialogs& dialogs);
};

/// Asks where, and writes any grid's rows, as they are filtered and ordered, to a CSV file.
void exportGrid(const GridView& view, Dialogs& dialogs);

/// A list whose rows open the records that they stand for.
ListView* linkedList(Context& context, const QString& name, const QString& emptyText,
                     std::function<Listing()> list);

} // namespace lopa
