#pragma once

#include "db/import/rows/cell_values.h"

namespace lopa {

/// The columns of one enabler, layer or recommendation.
struct PartColumns {
    int number = 0;
    Meaning meaning;
    QString title;
    std::array<const MappedColumn*, static_cast<size_t>(Role::Rules) + 1> byRole{};
    const MappedColumn* first = nullptr; ///< in the order of the roles
    QList<const MappedColumn*> figures;  ///< a layer's, which may say the same thing twice

    const MappedColumn* of(Role role) const { return byRole.at(static_cast<size_t>(role)); }
};

/// They point into the mapping. A layer with a figure for each receptor comes once for each, with one number.
QList<PartColumns> partColumnsOf(const Mapping& mapping);

const Cell* cellOf(const SheetRow& row, const PartColumns& group, Role role);
QString textOf(const SheetRow& row, const PartColumns& group, Role role);
/// The figures in one cell, without any numbering.
QStringList linesOf(const QString& text);

/// Whether its words are struck through, which is reported.
bool isStruck(const SheetRow& row, const PartColumns& group, CellValues& values);
/// The receptors that it acts on; empty for all. Nothing, with a report, if the cell does not name receptors.
std::optional<QString> scopeOf(const SheetRow& row, const PartColumns& group, Role role, CellValues& values);

} // namespace lopa
