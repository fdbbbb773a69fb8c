#include "db/import/rows/row_doubts.h"

#include "core/standing/standing.h"
#include "db/import/mapping/understanding.h"
#include "db/import/rows/safeguard_text.h"
#include "db/import/words/figure_text.h"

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

RowDoubts::RowDoubts(const RowTable& table) : m_table(table)
{
    const Mapping& mapping = table.mapping;
    const bool exported = mapping.first(Role::Rules) != nullptr;
    for (const MappedColumn& each : mapping.columns) {
        const bool result = isUnread(each.role) && each.meaning.hasAny({Term::Derived, Term::Total}) &&
                            !each.meaning.has(Term::Required);
        if (each.doubt) {
            m_doubted << &each;
        }
        if (each.chosen || mapping.hazop) {
            continue;
        }
        if (result) {
            (exported ? m_standings : m_results) << &each;
        } else if (!exported && (each.role == Role::Notes || each.role == Role::CauseBasis)) {
            m_remarks << &each;
        } else if (each.role == Role::Frequency && !mapping.first(Role::Unit) &&
                   needsOpportunities(each.meaning)) {
            m_chance = &each;
        }
    }
}

void RowDoubts::raise(const BodyRow& body, Line& line, CellValues& values)
{
    raiseOfColumns(body, line, values);
    raiseOfPlace(body, line, values);
    raiseOfUnread(*body.cells, line, values);
    doubtModifiers(line, values);
}

void RowDoubts::raiseOfColumns(const BodyRow& body, const Line& line, CellValues& values) const
{
    const SheetRow& row = *body.cells;
    for (const MappedColumn* column : m_doubted) {
        if (const Cell* cell = row.at(column->column); cell && bearsOnResult(*column, *cell)) {
            values.doubt(*column->doubt, column->column);
        }
    }
    for (const auto& [column, doubt] : m_table.doubts.asKeyValueRange()) {
        if (row.at(column)) {
            values.doubt(doubt, column);
        }
    }
    if (m_chance && line.frequency.value && !body.sameCause &&
        std::ranges::count(line.enablers, EnablerKind::Multiplier, &EnablerLine::kind) == 0 &&
        !statesItsUnit(row.textAt(m_chance->column))) {
        values.doubt(Guess::NoCount, m_chance->column);
    }
    for (const MappedColumn* column : m_standings) {
        if (const QString said = row.textAt(column->column);
            said.startsWith(standingText(Standing::Doubtful)) ||
            said.startsWith(standingText(Standing::Impaired))) {
            values.doubt(Guess::ExportedStanding, column->column);
        }
    }
}

void RowDoubts::raiseOfPlace(const BodyRow& body, const Line& line, CellValues& values)
{
    const SheetRow& row = *body.cells;
    m_interrupted = body.sameCause && (m_interrupted || body.afterRemark);
    m_causeHidden = body.sameCause ? m_causeHidden : row.hidden;
    const auto credited =
        std::ranges::find_if(line.layers, [](const LayerLine& each) { return each.layer.credited(); });
    if (credited == line.layers.end()) {
        // A row with a few words and nothing else may be a heading over the rows below.
        m_interrupted = m_interrupted || (row.cells.size() == 1 && !line.layers.empty() &&
                                          line.layers.front().safeguard.tag.isEmpty() &&
                                          whatNameSays(row.cells.front().text, false) != NameSays::Nothing);
        return;
    }
    if (m_interrupted || (row.hidden && !m_causeHidden)) {
        values.doubt(m_interrupted ? Guess::Interrupted : Guess::HiddenRow, credited->column);
    }
    if (body.underProposals) {
        values.doubt(Guess::Proposed, credited->column);
    }
}

void RowDoubts::raiseOfUnread(const SheetRow& row, Line& line, CellValues& values)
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
}

} // namespace lopa
