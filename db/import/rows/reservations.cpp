#include "db/import/rows/reservations.h"

#include "core/text/tag_text.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/rows/doubts.h"
#include <span>

namespace lopa {

void doubtColours(const RowTable& table, Lines& read)
{
    const MappedColumn* frequency = table.mapping.first(Role::Frequency);
    const std::vector<SheetRow>& rows = table.cells->rows;
    const auto body = rows | std::views::drop(table.mapping.firstData);
    for (const MappedColumn& column : table.mapping.columns) {
        std::array<int, 256> counts{};
        for (const SheetRow& row :
             body | std::views::take(frequency && isOfLayer(column.role) ? rows.size() : 0)) {
            if (const Cell* cell = row.at(column.column)) {
                ++counts.at(cell->fill);
            }
        }
        // A column that is all of one colour is only styled so.
        if (std::ranges::count_if(counts, [](int count) { return count > 0; }) < 2) {
            continue;
        }
        for (Line& line : read.lines) {
            const SheetRow& row = *std::ranges::lower_bound(rows, line.row, {}, &SheetRow::index);
            const Cell* cell = row.at(column.column);
            const Cell* beside = row.at(frequency->column);
            const bool credited = std::ranges::any_of(line.layers, [&column](const LayerLine& each) {
                return each.group == column.group && each.layer.credited();
            });
            if (credited && cell && cell->fill != 0 && (!beside || beside->fill != cell->fill)) {
                line.doubts.append({doubtOf(Guess::Coloured), column.column});
            }
        }
    }
}

void addMentions(const Sheet& sheet, const SheetRow& row, Mentions& mentions)
{
    static const QRegularExpression tag(R"(\b(\d+-)?\p{L}{1,6}[-_ ]?\d[\w-]*)");
    for (const Cell& cell : row.cells) {
        for (const QRegularExpressionMatch& match :
             tag.globalMatch(cell.kind == Cell::Kind::Text ? cell.text : QString())) {
            if (QString& said = mentions[tagKey(match.captured())]; said.isEmpty()) {
                said = sheet.place(row.index) + ": " + shortened(row.text(), 200);
            }
        }
    }
}

void doubtMentioned(const Mentions& mentions, Lines& read)
{
    for (Line& line : read.lines | std::views::take(mentions.isEmpty() ? 0 : read.lines.size())) {
        for (const LayerLine& each : line.layers) {
            if (each.layer.credited() && mentions.contains(each.identity)) {
                line.notes << Tr::tr("Import, %1").arg(mentions[each.identity]);
                line.doubts.append({doubtOf(Guess::NamedElsewhere), each.column});
            }
        }
    }
}

void doubtComments(const Sheet& sheet, const RowTable& table, Lines& read)
{
    for (const auto& [at, text] : sheet.comments.asKeyValueRange()) {
        const auto own = std::ranges::lower_bound(read.lines, at.first, {}, &Line::row);
        const bool inRow = table.layout == Layout::Rows && own != read.lines.end() && own->row == at.first;
        const QString note =
            Tr::tr("Comment on %1: %2").arg(sheet.place(at.first, at.second), text.simplified());
        for (Line& line : inRow ? std::span(own, 1) : std::span(read.lines)) {
            line.notes << note;
            line.doubts.append({doubtOf(Guess::Comment), inRow ? at.second : -1});
        }
        read.left << shortened(note, 200);
    }
}

bool speaksOfProposals(const QString& text)
{
    return meaningOf(text).hasAny({Term::Proposed, Term::Uncredited});
}

void doubtAll(Lines& read, const Doubt& doubt)
{
    for (Line& line : read.lines) {
        line.doubts.append({doubt});
    }
}

} // namespace lopa
