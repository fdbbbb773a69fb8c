#include "db/import/mapping/restated_figures.h"

#include "db/import/mapping/column_groups.h"

namespace lopa {
namespace {

/// 0 if it is no plain number.
double figureOf(const Cell* cell)
{
    return cell ? QString(cell->text).replace(u',', u'.').toDouble() : 0;
}

bool inEveryRow(const Sheet& sheet, const Mapping& mapping, const std::function<bool(const SheetRow&)>& holds)
{
    return std::all_of(sheet.rows.begin() + mapping.firstData, sheet.rows.end(), holds);
}

} // namespace

void findRestatedPfds(const Sheet& sheet, Mapping& mapping)
{
    for (qsizetype i = 1; i < mapping.columns.size(); ++i) {
        MappedColumn& rrf = mapping.columns[i];
        const MappedColumn& pfd = mapping.columns[i - 1];
        if (rrf.role == Role::SheetGap && !rrf.chosen && rrf.meaning.has(Term::Rrf) &&
            !rrf.meaning.hasAny({Term::Required, Term::Total, Term::Target, Term::Gap}) &&
            pfd.role == Role::LayerPfd && inEveryRow(sheet, mapping, [&](const SheetRow& row) {
                const double product = figureOf(row.at(pfd.column)) * figureOf(row.at(rrf.column));
                return (product == 0 && figureOf(row.at(rrf.column)) <= 1) || std::abs(product - 1) < 0.05;
            })) {
            rrf.role = Role::LayerRrf;
        }
    }
}

void findProducts(const Sheet& sheet, Mapping& mapping)
{
    QList<int> factors;
    bool distinct = false;
    for (MappedColumn& each : mapping.columns) {
        if (each.role != Role::LayerPfd) {
            continue;
        }
        const auto isProduct = [&](const SheetRow& row) {
            double product = 1;
            for (const int column : std::as_const(factors)) {
                product *= figureOf(row.at(column)) > 0 ? figureOf(row.at(column)) : 1;
            }
            return figureOf(row.at(each.column)) == 0 ||
                   std::abs(figureOf(row.at(each.column)) / product - 1) < 0.05;
        };
        const bool plain = each.meaning.ordinal.isEmpty() && !each.meaning.safeguard &&
                           !isNamed(mapping.columns, each.group);
        if (plain && distinct && !each.chosen && factors.size() > 1 &&
            inEveryRow(sheet, mapping, isProduct) && !inEveryRow(sheet, mapping, [&](const SheetRow& row) {
                return figureOf(row.at(each.column)) == 0;
            })) {
            each.role = Role::Ignored;
            each.meaning.add(Term::Total);
        }
        distinct = distinct || !plain;
        factors << each.column;
    }
}

} // namespace lopa
