#include "db/import/rows/part_columns.h"

#include "core/text/tr.h"
#include "core/text/words.h"

#include <QRegularExpression>

namespace lopa {
namespace {

void addByReceptor(const PartColumns& group, QList<PartColumns>& all)
{
    const auto receptorOf = [&group](const MappedColumn* column) {
        return column && !column->meaning.receptor.isEmpty() ? column->meaning.receptor
                                                             : group.meaning.receptor;
    };
    QStringList receptors;
    std::ranges::transform(group.figures, std::back_inserter(receptors), receptorOf);
    receptors.removeDuplicates();
    if (receptors.isEmpty()) {
        receptors << receptorOf(group.of(Role::EnablerValue));
    }
    for (const QString& receptor : std::as_const(receptors)) {
        PartColumns& own = all.emplace_back(group);
        own.meaning.receptor = receptor;
        own.figures.removeIf([&](const MappedColumn* column) { return receptorOf(column) != receptor; });
    }
}

} // namespace

QList<PartColumns> partColumnsOf(const Mapping& mapping)
{
    QMap<int, PartColumns> groups;
    for (const MappedColumn& column : mapping.columns) {
        if (column.group < 0 || column.role == Role::Notes) {
            continue;
        }
        PartColumns& group = groups[column.group];
        if (!group.first) {
            static const QRegularExpression aspect(
                R"(\s*(\(.*\)|\b(description|pfd|rrf|credits?|tag|value|probability( of)?)\b))",
                QRegularExpression::CaseInsensitiveOption);
            group = {column.group, column.meaning, QString(column.heading).remove(aspect).trimmed()};
        }
        group.byRole.at(static_cast<size_t>(column.role)) = &column;
        if (!group.first || column.role <= group.first->role) {
            group.first = &column;
        }
        if (isLayerValue(column.role)) {
            group.figures << &column;
        }
        group.meaning.enabler = group.meaning.enabler ? group.meaning.enabler : column.meaning.enabler;
    }
    QList<PartColumns> all;
    for (const PartColumns& group : std::as_const(groups)) {
        addByReceptor(group, all);
    }
    return all;
}

const Cell* cellOf(const SheetRow& row, const PartColumns& group, Role role)
{
    const MappedColumn* column = group.of(role);
    const Cell* cell = column ? row.at(column->column) : nullptr;
    return cell && !cell->fromLeft ? cell : nullptr;
}

QString textOf(const SheetRow& row, const PartColumns& group, Role role)
{
    const Cell* cell = cellOf(row, group, role);
    return !cell || saysNothing(cell->text) ? QString() : cell->text;
}

QStringList linesOf(const QString& text)
{
    static const QRegularExpression breaks("[\n;]");
    static const QRegularExpression marker(R"(^\s*\(?\d{1,2}[.)]\s+)");
    QStringList parts = text.split(breaks, Qt::SkipEmptyParts);
    for (QString& part : parts) {
        part = part.remove(marker).trimmed();
    }
    return parts;
}

bool isStruck(const SheetRow& row, const PartColumns& group, CellValues& values)
{
    for (const Role role : {Role::EnablerText, Role::LayerTag, Role::LayerText, Role::LayerStatus}) {
        if (const Cell* cell = cellOf(row, group, role); cell && cell->struck) {
            values.report(
                row.index, cell->column,
                Tr::tr("“%1” is struck through, so its figure does not count.").arg(shortened(cell->text)));
            return true;
        }
    }
    return false;
}

std::optional<QString> scopeOf(const SheetRow& row, const PartColumns& group, Role role, CellValues& values)
{
    QString text = textOf(row, group, role);
    if (text.isEmpty() || saysEvery(text)) {
        return group.meaning.receptor;
    }
    if (receptorsNamed(text).isEmpty() && receptorNamed(text).isEmpty()) {
        values.report(row.index, group.of(role)->column,
                      Tr::tr("“%1” does not name receptors, so the figure beside it does not count.")
                          .arg(shortened(text)));
        return std::nullopt;
    }
    return text;
}

} // namespace lopa
