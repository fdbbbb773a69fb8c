#pragma once

#include "db/import/mapping/mapping.h"

namespace lopa {

/// Finds a row's cells by what their columns hold.
class RowFields {
public:
    explicit RowFields(const Mapping& mapping);

    Role roleAt(int column) const { return m_roles.value(column); }
    const QList<const MappedColumn*>& columnsOf(Role role) const
    {
        return m_byRole.at(static_cast<size_t>(role));
    }
    bool has(Role role) const { return !columnsOf(role).isEmpty(); }

    const Cell* cellOf(const SheetRow& row, Role role) const;
    /// Of all the columns with this role. Nothing if they leave it to the row above.
    std::optional<QString> ownText(const SheetRow& row, Role role) const;
    QString textOf(const SheetRow& row, Role role) const { return ownText(row, role).value_or(QString()); }
    bool isOwn(const SheetRow& row, Role role) const;

private:
    std::array<QList<const MappedColumn*>, static_cast<size_t>(Role::Rules) + 1> m_byRole;
    QHash<int, Role> m_roles;
};

} // namespace lopa
