#include "ui/grid/grid_model.h"

#include "core/text/error.h"
#include "core/text/words.h"
#include "ui/style/widgets.h"

namespace lopa {
namespace {

QVariant roleOf(const CellLook& look, int role)
{
    switch (role) {
    case Qt::DisplayRole:
        return look.prompt ? QString() : look.text;
    case Qt::AccessibleTextRole:
        return joinFilled({look.text, look.detail}, ", ");
    case Qt::ToolTipRole:
        return plainTip(look.tip);
    default:
        return {};
    }
}

bool isShown(int role)
{
    return role == Qt::DisplayRole || role == Qt::AccessibleTextRole || role == Qt::ToolTipRole;
}

} // namespace

int GridModel::rowOf(const Address& address) const
{
    const auto found = std::ranges::find_if(
        rows(), [&](const GridRow& row) { return row.address == address && !row.heading; });
    return found == rows().end() ? -1 : static_cast<int>(found - rows().begin());
}

int GridModel::columnOf(const QString& key) const
{
    const auto found = std::ranges::find(columns(), key, &GridColumn::key);
    return found == columns().end() ? -1 : static_cast<int>(found - columns().begin());
}

void GridModel::refresh()
{
    if (keepsLayout()) {
        Q_EMIT refreshed();
        return;
    }
    GridLayout next = layOut();
    if (next.rows != rows() ||
        !std::ranges::equal(next.columns, columns(), {}, &GridColumn::key, &GridColumn::key)) {
        beginResetModel();
        m_layout = std::move(next);
        endResetModel();
    } else {
        m_layout = std::move(next);
    }
    Q_EMIT refreshed();
}

CellLook GridModel::rowTitle(const GridRow& /*row*/) const
{
    return {};
}

std::optional<CellEntry> GridModel::entry(const Study& /*study*/, const GridRow& /*row*/,
                                          int /*column*/) const
{
    return std::nullopt;
}

std::optional<GridRow> GridModel::appendRow(Draft& /*draft*/, const GridRow* /*last*/,
                                            bool /*continues*/) const
{
    return std::nullopt;
}

std::optional<CellEntry> GridModel::entryAt(const QModelIndex& index) const
{
    if (!index.isValid() || !m_document.editable() || rows().at(index.row()).heading) {
        return std::nullopt;
    }
    return entry(study(), rows().at(index.row()), index.column());
}

QString GridModel::copyText(int row, int column) const
{
    if (const auto editing = entry(study(), rows().at(row), column)) {
        return editing->wholeText();
    }
    return roleOf(look(rows().at(row), column), Qt::DisplayRole).toString();
}

int GridModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(rows().size());
}

int GridModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(columns().size());
}

QVariant GridModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || (role != Qt::EditRole && !isShown(role))) {
        return {};
    }
    const GridRow& row = rows().at(index.row());
    if (row.heading) {
        return roleOf(rowTitle(row), role);
    }
    return role == Qt::EditRole ? QVariant(copyText(index.row(), index.column()))
                                : roleOf(look(row, index.column()), role);
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (!isShown(role) || section < 0 ||
        section >= (orientation == Qt::Horizontal ? columnCount() : rowCount())) {
        return {};
    }
    return roleOf(orientation == Qt::Horizontal ? columns().at(section).title : rowTitle(rows().at(section)),
                  role);
}

Qt::ItemFlags GridModel::flags(const QModelIndex& index) const
{
    // Views ask this of every selected cell, so whether one can be edited is left to entryAt.
    return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemNeverHasChildren
                           : Qt::NoItemFlags;
}

bool GridModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const auto editing = role == Qt::EditRole ? entryAt(index) : std::nullopt;
    if (!editing) {
        return false;
    }
    try {
        m_document.edit(editing->name, [&](Draft& draft) { editing->enter(draft, value.toString()); });
        return true;
    } catch (const Error& error) {
        m_document.tell(error.message(), true);
        return false;
    }
}

} // namespace lopa
