#include "db/import/rows/reservations.h"

#include "core/text/tag_text.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/rows/doubts.h"
#include "db/import/words/figure_text.h"
#include <span>

namespace lopa {
namespace {

/// An "actual PFD" or an "achieved RRF" may be the total of the row's layers, or one layer's true figure.
/// Only the second can be worse than that total.
bool isWorseThanRead(const Meaning& heading, double stated, const Line& line)
{
    constexpr double rounding = 1.5;
    double pfd = 1;
    for (const LayerLine& each : line.layers) {
        pfd *= each.layer.credited() ? each.layer.pfd.value_or(1) : 1;
    }
    if (heading.hasAny({Term::Pfd, Term::Rrf})) {
        return stated > 0 && (heading.has(Term::Pfd) ? stated : 1 / stated) > rounding * pfd && pfd < 1;
    }
    const bool multiplied =
        std::ranges::any_of(line.enablers, [](const EnablerLine& each) { return each.value.value > 1.0; });
    return heading.has(Term::Frequency) && !multiplied && line.frequency.value &&
           !heading.hasAny({Term::Total, Term::Before}) && stated > rounding * *line.frequency.value;
}

void doubtModifiers(const Line& line, CellValues& values)
{
    const QString receptor = line.category.isEmpty() ? QString() : receptorNamed(line.category);
    const bool twoTargets = std::ranges::any_of(line.assessments, [&line](const Assessment& each) {
        return std::ranges::any_of(line.assessments, [&each](const Assessment& other) {
            return other.receptor == each.receptor && each.target.value &&
                   other.target.value > each.target.value;
        });
    });
    for (const EnablerLine& each : line.enablers) {
        if (actsBeforeLayers(each.kind) || each.value.value.value_or(1) >= 1) {
            continue;
        }
        if (twoTargets) {
            values.doubt(Guess::TwoTargets, each.value.column);
        }
        if (concernsPeople(each.kind) && (receptor == "environment" || receptor == "financial")) {
            values.doubt(Guess::PeopleOnly, each.value.column);
        }
    }
}

} // namespace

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

void addTagsIn(const SheetRow& row, QSet<QString>& tags)
{
    static const QRegularExpression tag(R"(\b(\d+-)?\p{L}{1,6}[-_ ]?\d[\w-]*)");
    for (const Cell& cell : row.cells) {
        for (const QRegularExpressionMatch& match :
             tag.globalMatch(cell.kind == Cell::Kind::Text ? cell.text : QString())) {
            tags << tagKey(match.captured());
        }
    }
}

void doubtNamed(const QSet<QString>& tags, Lines& read)
{
    for (Line& line : read.lines | std::views::take(tags.isEmpty() ? 0 : read.lines.size())) {
        for (const LayerLine& each : line.layers) {
            if (each.layer.credited() && tags.contains(each.identity)) {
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

RowReservations::RowReservations(const Mapping& mapping)
{
    for (const MappedColumn& each : mapping.columns) {
        if (each.chosen || mapping.hazop || mapping.first(Role::Rules)) {
            continue;
        }
        if (isUnread(each.role) && each.meaning.hasAny({Term::Derived, Term::Total}) &&
            !each.meaning.has(Term::Required)) {
            m_results << &each;
        } else if (each.role == Role::Notes || each.role == Role::CauseBasis) {
            m_remarks << &each;
        }
    }
}

void RowReservations::raise(const SheetRow& row, Line& line, CellValues& values)
{
    constexpr qsizetype longestUnit = 20;
    for (const MappedColumn* column : std::as_const(m_results)) {
        const Cell* cell = row.at(column->column);
        if (cell && isWorseThanRead(column->meaning,
                                    cell->kind == Cell::Kind::Number
                                        ? cell->number
                                        : QString(cell->text).replace(u',', u'.').toDouble(),
                                    line)) {
            values.doubt(Guess::SheetWorse, column->column);
        }
        line.unmetIn = cell && yesOrNo(cell->text) == false ? column->column : line.unmetIn;
    }
    for (const MappedColumn* column : std::as_const(m_remarks)) {
        const QString text = row.textAt(column->column);
        if (text.isEmpty() || text.size() > longestUnit) {
            continue;
        }
        if (!m_otherUnits.contains(text)) {
            m_otherUnits.insert(text, meaningOf(text).unit.perYear.value_or(1) != 1 &&
                                          meaningOf(text).unknown == 0);
        }
        if (m_otherUnits[text] ||
            (column->meaning.has(Term::Unit) && namesAUnit(text) && !meaningOf(text).unit.perYear)) {
            values.doubt(Guess::UnitInRemark, column->column);
        }
    }
    doubtModifiers(line, values);
}

} // namespace lopa
