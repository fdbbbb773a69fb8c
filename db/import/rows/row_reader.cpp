#include "db/import/rows/row_reader.h"

#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/study/proceedings.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/words/figure_text.h"

namespace lopa {

RowReader::RowReader(const RowTable& table, const CellValues& settled, Lines& into)
    : RowFields(table.mapping), m_table(table), m_mapping(table.mapping), m_read(into),
      m_values(settled, into), m_parts(m_mapping, m_values), m_doubts(table)
{
}

/// With the unit in the column beside it, if there is one.
Given RowReader::readFrequency(const SheetRow& row, const Cell* cell, const MappedColumn& column,
                               Quantity quantity)
{
    const auto* next = &column + 1;
    const Cell* unit =
        has(Role::Unit) && next != std::to_address(m_mapping.columns.end()) && next->role == Role::Unit
            ? row.at(next->column)
            : nullptr;
    if (!cell || !unit || saysNothing(unit->text)) {
        return m_values.frequency(row.index, cell, column, quantity);
    }
    const Meaning said = meaningOf(unit->text);
    if (!said.unit.perYear || !said.wordsBeyond(termsOf({Term::Filler, Term::Unit})).isEmpty()) {
        m_values.report(
            row.index, unit->column,
            Tr::tr("“%1” is not a unit such as “per year”, so the figure beside it is left unset.")
                .arg(shortened(unit->text)));
        return {.unreadable = true};
    }
    if (column.meaning.unit.perYear.value_or(*said.unit.perYear) != said.unit.perYear) {
        m_values.doubt(Guess::TwoUnits, unit->column);
    }
    MappedColumn withUnit = column;
    withUnit.meaning.unit.perYear = said.unit.perYear;
    return m_values.frequency(row.index, cell, withUnit, quantity);
}

void RowReader::readCauseFrequency(const SheetRow& row, Line& line)
{
    if (const MappedColumn* column = m_mapping.first(Role::Frequency)) {
        line.frequency = readFrequency(row, cellOf(row, Role::Frequency), *column, Quantity::Frequency);
    } else if (const MappedColumn* cause = m_mapping.first(Role::Cause);
               cause && !m_mapping.hazop && cause->meaning.hasAny({Term::Frequency, Term::Unit})) {
        const Cell figure{.text = takeFrequency(line.cause.description), .column = cause->column};
        line.frequency = m_values.frequency(row.index, figure.text.isEmpty() ? nullptr : &figure, *cause,
                                            Quantity::Frequency);
    }
}

void RowReader::readAssessments(const SheetRow& row, Line& line)
{
    const auto receptorOf = [&line](const MappedColumn& column) {
        return column.meaning.receptor.isEmpty() ? line.category : column.meaning.receptor;
    };
    const size_t before = line.assessments.size();
    const auto assessmentOf = [&](const QString& receptor) -> Assessment& {
        const auto found = std::ranges::find(line.assessments.begin() + static_cast<qsizetype>(before),
                                             line.assessments.end(), receptor, &Assessment::receptor);
        return found != line.assessments.end() ? *found : line.assessments.emplace_back(Assessment{receptor});
    };
    if (!line.category.isEmpty() && before == 0) {
        assessmentOf(line.category);
    }
    for (const MappedColumn* column : columnsOf(Role::Severity)) {
        if (const Cell* cell = row.at(column->column);
            cell && !cell->fromLeft && !saysNothing(cell->text) && !saysAsAbove(cell->text)) {
            Assessment& assessment = assessmentOf(receptorOf(*column));
            assessment.severity = cell->text.simplified();
            assessment.severityOrigin = has(Role::Target) ? QString() : m_values.originOf(row.index, *cell);
        }
    }
    for (const MappedColumn* column : columnsOf(Role::Target)) {
        const Cell* cell = row.at(column->column);
        const Given target = cell && !saysAsAbove(cell->text)
                                 ? readFrequency(row, cell, *column, Quantity::Tolerable)
                                 : Given();
        if (!target.stated() &&
            (!target.disclaimed ||
             std::ranges::count(line.assessments, receptorOf(*column), &Assessment::receptor) == 0)) {
            continue;
        }
        if (Assessment& assessment = assessmentOf(receptorOf(*column)); assessment.target.stated()) {
            line.assessments.push_back({assessment.receptor, {}, target});
        } else {
            assessment.target = target;
        }
    }
}

void RowReader::readRules(const SheetRow& row)
{
    const Cell* cell = cellOf(row, Role::Rules);
    if (!cell || cell->fromAbove) {
        return;
    }
    m_read.exactReceptors = true;
    Rules rules = m_read.rules.value_or(Rules());
    for (const QString& setting : cell->text.split(u';', Qt::SkipEmptyParts)) {
        const std::vector<Field>& fields = schemaOf<Rules>().fields;
        const auto field =
            std::ranges::find(fields, setting.section(u'=', 0, 0).trimmed().toLower(), &Field::name);
        try {
            if (field == fields.end()) {
                throw Error(Tr::tr("“%1” is not a rule.").arg(shortened(setting)));
            }
            field->set(rules, parseValue(m_read.extras, *field, setting.section(u'=', 1)).value);
        } catch (const Error& error) {
            m_values.report(row.index, cell->column, error.message());
        }
    }
    m_read.rules = rules;
}

void RowReader::readDetails(const SheetRow& row, bool sameScenario, Line& line)
{
    line.scenario.event = textOf(row, Role::Event).simplified();
    line.scenario.mode = textOf(row, Role::Mode).simplified();
    line.scenario.hazopRanking = textOf(row, Role::Ranking).simplified();
    line.cause.justification = textOf(row, Role::CauseBasis);
    line.initiator = textOf(row, Role::Initiator).simplified();
    if (const QString type = textOf(row, Role::CauseType);
        const auto known = type.isEmpty() ? std::nullopt : choiceByText(choicesOf<CauseType>(), type)) {
        line.cause.type = static_cast<CauseType>(known->index);
    } else if (!type.isEmpty()) {
        line.notes << columnsOf(Role::CauseType).front()->heading + ": " + type;
    }
    if (has(Role::LopaFlag)) {
        const QString flag = textOf(row, Role::LopaFlag);
        const bool carried = flag.isEmpty() && sameScenario && !isOwn(row, Role::Consequence);
        // Only a plain no keeps a row out, and in a HAZOP a blank.
        line.needsLopa =
            carried ? m_aboveNeedsLopa : yesOrNo(flag).value_or(!flag.isEmpty() || !m_mapping.hazop);
    }
    for (const MappedColumn* column : columnsOf(Role::Notes)) {
        if (const Cell* cell = row.at(column->column);
            cell && !cell->fromLeft && !saysNothing(cell->text) && cell->kind != Cell::Kind::Uncalculated) {
            const QString heading = column->heading.isEmpty()
                                        ? Tr::tr("Column %1").arg(columnName(column->column))
                                        : column->heading;
            line.notes << (column->meaning.has(Term::Notes) && column->meaning.known == 1
                               ? cell->text
                               : heading + ": " + cell->text);
        }
    }
    for (const MappedColumn* column : columnsOf(Role::SheetFrequency) + columnsOf(Role::SheetGap)) {
        if (auto result = m_values.result(row.index, row.at(column->column), *column)) {
            line.results.push_back(std::move(*result));
        }
    }
}

/// A comma that was not quoted shifts every later cell, so a figure may stand under the wrong heading.
bool RowReader::overflows(const SheetRow& row) const
{
    const Cell& last = row.cells.back();
    return m_table.cells->name.isEmpty() && m_table.layout <= Layout::ColumnPerSafeguard &&
           m_mapping.firstData > 0 && last.column > m_lastHeading &&
           std::ranges::any_of(row.cells, [this](const Cell& cell) {
               return isNumeric(roleAt(cell.column)) && roleAt(cell.column) < Role::SheetFrequency &&
                      (cell.text == u'0' ||
                       (cell.text.front().isLetter() && !saysNothing(cell.text) && !statusNamed(cell.text)));
           });
}

/// Leaving out a cause or a severity could only lessen the risk, so that is for the user to do.
void RowReader::reportStruckWords(const SheetRow& row)
{
    for (const Cell& cell : row.cells) {
        const Role role =
            cell.struck && !cell.fromLeft && !cell.fromAbove ? roleAt(cell.column) : Role::Ignored;
        if (role != Role::Ignored && !isNumeric(role) && !isOfLayer(role) && !isOfEnabler(role)) {
            m_values.report(
                row.index, cell.column,
                Tr::tr("“%1” is struck through, but is read like any other cell.").arg(shortened(cell.text)));
        }
    }
}

int RowReader::lastHeading() const
{
    const auto last =
        std::ranges::find_if(m_mapping.columns | std::views::reverse,
                             [](const MappedColumn& column) { return !column.heading.isEmpty(); });
    return last.base() == m_mapping.columns.begin() ? std::numeric_limits<int>::max() : last->column;
}

void RowReader::read(const BodyRow& body, Line& line)
{
    const SheetRow& row = *body.cells;
    const qsizetype known = m_read.problems.size();
    readCauseFrequency(row, line);
    if (has(Role::Frequency) && !m_mapping.hazop && !cellOf(row, Role::Frequency) && !body.sameScenario &&
        !ownText(row, Role::Cause) && !line.cause.description.isEmpty()) {
        m_values.report(
            row.index, columnsOf(Role::Frequency).front()->column,
            Tr::tr(
                "The cause is taken from the scenario above, but a blank frequency is not, so it is unset."));
    }
    if (overflows(row)) {
        m_values.report(row.index, row.cells.back().column,
                        Tr::tr("The row has more cells than there are headings, so its figures may have "
                               "shifted. Its frequency is left unset."));
        line.frequency = {.unreadable = true};
    }
    readAssessments(row, line);
    reportStruckWords(row);
    readRules(row);
    readDetails(row, body.sameScenario, line);
    m_parts.read(row, body.sameCause && body.sameReceptor, line);
    m_doubts.raise(body, line, m_values);
    for (const SheetRow* total : body.totals) {
        readAssessments(*total, line);
    }
    line.doubts += m_values.takeDoubts();
    noteProblems(line, m_read.problems, known);
    m_aboveNeedsLopa = line.needsLopa;
}

} // namespace lopa
