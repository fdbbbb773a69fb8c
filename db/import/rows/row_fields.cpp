#include "db/import/rows/row_fields.h"

#include "core/text/words.h"

namespace lopa {

RowFields::RowFields(const Mapping& mapping)
{
    for (const MappedColumn& column : mapping.columns) {
        m_byRole.at(static_cast<size_t>(column.role)) << &column;
        m_roles.insert(column.column, column.role);
    }
}

const Cell* RowFields::cellOf(const SheetRow& row, Role role) const
{
    const Cell* cell = has(role) ? row.at(columnsOf(role).front()->column) : nullptr;
    return cell && !cell->fromLeft ? cell : nullptr;
}

std::optional<QString> RowFields::ownText(const SheetRow& row, Role role) const
{
    std::optional<QString> text;
    for (const MappedColumn* column : columnsOf(role)) {
        if (const Cell* cell = row.at(column->column); cell && !cell->fromLeft && !saysAsAbove(cell->text)) {
            const QString own = saysNothing(cell->text) ? QString() : cell->text;
            text = text ? joinFilled({*text, own}, " · ") : own;
        }
    }
    return text;
}

bool RowFields::isOwn(const SheetRow& row, Role role) const
{
    return ownText(row, role) && !(cellOf(row, role) && cellOf(row, role)->fromAbove);
}

} // namespace lopa
