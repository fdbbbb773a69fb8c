#include "db/import/layouts/turned.h"

#include "core/text/tag_text.h"
#include "core/text/words.h"
#include "db/import/layouts/side_labels.h"

namespace lopa {
namespace {

/// Those in which the row of the frequencies has figures, or the row of the causes has words: a cause whose
/// frequency cannot be read is a cause all the same.
QList<int> columnsOfCauses(const Sheet& sheet, std::span<const SheetRow> block)
{
    const SheetRow* named = nullptr;
    for (const SheetRow& row : block) {
        const Cell* label = labelOf(sheet, row);
        const Meaning meaning = label ? meaningOf(label->text) : Meaning();
        const auto isFigure = [label](const Cell& cell) {
            return &cell != label && !cell.fromLeft &&
                   (cell.kind != Cell::Kind::Text || saysAFigure(cell.text));
        };

        if (!meaning.hasAny({Term::Frequency, Term::Unit}) ||
            meaning.hasAny({Term::Target, Term::Derived, Term::Mitigated}) ||
            std::ranges::none_of(row.cells, isFigure)) {
            named = !named && labelsACause(meaning) ? &row : named;
            continue;
        }
        QList<int> columns;
        for (const Cell& cell : (named ? *named : row).cells) {
            if (named ? cell.column != sheet.columns.front() && !cell.fromLeft && !saysAFigure(cell.text) &&
                            !saysNothing(cell.text)
                      : isFigure(cell)) {
                columns << cell.column;
            }
        }
        return named && std::ranges::none_of(
                            row.cells,
                            [&](const Cell& cell) { return isFigure(cell) && columns.contains(cell.column); })
                   ? QList<int>()
                   : columns;
    }
    return {};
}

/// Between the label and the `first` cause stand units, or finer labels. With 0 the row has one value,
/// wherever it stands.
std::pair<QStringList, std::vector<Cell>> partRow(const SheetRow& row, const Cell* label, int first,
                                                  TableMaker& maker)
{
    QStringList labels;
    std::vector<Cell> values;
    for (const Cell& cell : row.cells) {
        if (&cell != label && (first == 0 ? !cell.fromLeft : cell.column >= first)) {
            values.push_back(cell);
        } else if (&cell != label && !cell.fromLeft) {
            labels << cell.text;
            maker.addLabel(row.index, cell.column);
        }
    }
    return {labels, values};
}

} // namespace

std::optional<RowTable> unturned(const RowTable& sheet, std::span<const SheetRow> block)
{
    const Sheet& cells = *sheet.cells;
    const QList<int> causes = columnsOfCauses(cells, block);
    if (causes.size() < 2) {
        return std::nullopt;
    }
    TableMaker maker(sheet, Layout::Turned);
    QString section;
    bool belowCause = false;
    for (const SheetRow& row : block) {
        const Cell* label = labelOf(cells, row);
        const auto [words, value] = labelAndValue(label ? label->text : QString());
        const Meaning meaning = meaningOf(words);
        const bool onTop = !belowCause && !labelsACause(meaning) &&
                           std::ranges::count(row.cells, false, &Cell::fromLeft) == 2;
        belowCause =
            belowCause || labelsACause(meaning) || std::ranges::all_of(causes, [&row](int column) {
                return row.at(column) && !row.at(column)->fromLeft && saysAFigure(row.at(column)->text);
            });
        auto [heading, values] = partRow(row, label, onTop ? 0 : causes.front(), maker);
        heading.prepend(words);
        if (!value.isEmpty() && values.empty()) {
            values.push_back({.text = value, .column = label->column});
        }
        if (label && std::ranges::all_of(values, &Cell::fromLeft) && heading.size() == 1) {
            section = belowCause && safeguardIn(words).tag.isEmpty() && !meaning.safeguard && !meaning.enabler
                          ? words
                          : section;
            if (belowCause) {
                maker.addLabel(row.index, label->column);
            }
            continue;
        }
        if (meaning.hasSubject() && !meaning.hasAny({Term::Layer, Term::Enabler})) {
            section.clear();
        }
        const int column = maker.addColumn(joinFilled(QStringList{section} + heading, " "), row.index,
                                           cells.columns.front());
        for (Cell cell : values) {
            // Merged across the causes is merged down their rows.
            std::swap(cell.fromLeft, cell.fromAbove);
            maker.put(1 + std::max(onTop ? 0 : cell.column - causes.front(), 0), column, cell, row.index);
        }
    }
    return std::move(maker).finish();
}

} // namespace lopa
