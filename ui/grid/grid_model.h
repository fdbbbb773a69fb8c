#pragma once

#include "ui/document/document.h"
#include "ui/grid/cell.h"

#include <QAbstractTableModel>

namespace lopa {

struct GridRow {
    Address address;
    int item = 0;   ///< tells apart rows that have one address
    int offset = 0; ///< its place in the block of rows that merged columns span
    int span = 1;
    bool heading = false; ///< one line across all columns

    bool isSame(const GridRow& other) const
    {
        return address == other.address && item == other.item && heading == other.heading;
    }
    bool operator==(const GridRow&) const = default;
};

/// Where a column stays while the others scroll.
enum class Pin : std::uint8_t { None, Left, Right };

struct GridColumn {
    QString key; ///< under which its width, place and visibility are remembered
    CellLook title;
    double widthEm = 8;
    bool stretch = false;
    bool merged = false;      ///< one cell for each block of rows
    bool hidden = false;      ///< until the user shows it
    bool pastedFirst = false; ///< entering it fills other cells, which the same paste may then overwrite
    Pin pin = Pin::None;
};

struct GridLayout {
    QList<GridRow> rows;
    QList<GridColumn> columns;
};

/// A table over the document. It keeps no values, only which records its rows stand for; merged cells are
/// derived from those, so they cannot fall out of step.
class GridModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit GridModel(Document& document) : m_document(document) {}

    Document& document() const { return m_document; }
    const Study& study() const { return m_document.study(); }
    const QList<GridRow>& rows() const { return m_layout.rows; }
    const QList<GridColumn>& columns() const { return m_layout.columns; }
    int rowOf(const Address& address) const;
    int columnOf(const QString& key) const;

    /// Catches up with the study.
    void refresh();

    // A row may be of a record that has just gone, so each of these must allow for that.
    virtual CellLook look(const GridRow& row, int column) const = 0;
    /// What stays in view at the left, and the text of a heading row.
    virtual CellLook rowTitle(const GridRow& row) const;
    /// Nothing for a cell that cannot be edited. `study` may be a draft's.
    virtual std::optional<CellEntry> entry(const Study& study, const GridRow& row, int column) const;
    /// Makes room for a paste that runs past the last row. `continues` asks for a row in the same block.
    virtual std::optional<GridRow> appendRow(Draft& draft, const GridRow* last, bool continues) const;

    /// While this stays the same, the row's block needs no more or less room, and is not measured again. It
    /// has no say in what is painted.
    virtual std::optional<size_t> editionOf(const GridRow& /*row*/) const { return std::nullopt; }

    /// The entry, if the document can be edited.
    std::optional<CellEntry> entryAt(const QModelIndex& index) const;
    QString copyText(int row, int column) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

Q_SIGNALS:
    /// Any cell may have changed. It stands in for dataChanged over what may be a million cells.
    void refreshed();

protected:
    virtual GridLayout layOut() = 0;
    /// A large grid can say that its rows and columns are as they were, and save laying them out.
    virtual bool keepsLayout() const { return false; }

private:
    Document& m_document;
    GridLayout m_layout;
};

} // namespace lopa
