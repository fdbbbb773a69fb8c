#include "db/import/rows/sheet_lines.h"

#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/study/proceedings.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/rows/row_identity.h"
#include "db/import/rows/row_parts.h"

#include "core/standing/standing.h"
#include "db/import/mapping/understanding.h"
#include "db/import/rows/reservations.h"
#include "db/import/rows/row_sorter.h"
#include "db/import/words/figure_text.h"
#include <QRegularExpression>

namespace lopa {
namespace {

/// "IPL 1" leaves room for more in the row, so a further row is no further layer.
bool countsLayers(const Mapping& mapping)
{
    return std::ranges::any_of(mapping.columns, [](const MappedColumn& each) {
        return isOfLayer(each.role) && !each.meaning.ordinal.isEmpty();
    });
}

class LineReader : RowFields {
public:
    LineReader(const RowTable& table, const SheetReading& how)
        : RowFields(table.mapping), m_table(table), m_sheet(*table.cells), m_mapping(table.mapping),
          m_values(table, how, m_read), m_parts(m_mapping, m_values),
          m_identity(table, m_values, m_parts.layerGroups() > 1 || countsLayers(m_mapping))
    {
        static const QRegularExpression unnamed(R"(^(sheet|tabelle|feuil|hoja|planilha|工作表)\s?\d*$)",
                                                anyCase);
        m_read.hazop = m_mapping.hazop;
        if (how.severalSheets && table.layout != Layout::Form && !has(Role::Node) &&
            !m_sheet.caption.contains(unnamed)) {
            m_above.scenario.node = m_sheet.caption;
        }
        std::ranges::transform(m_mapping.columns, std::back_inserter(m_doubted),
                               [](const MappedColumn& each) { return &each; });
        m_doubted.removeIf([](const MappedColumn* each) { return !each->doubt; });
    }

    Lines run(Progress& progress) &&
    {
        RowSorter sorter(m_table, m_values, m_read);
        m_read.lines.reserve(m_sheet.rows.size());
        for (qsizetype i = m_mapping.firstData; i < std::ssize(m_sheet.rows); ++i) {
            progress.step(i, std::ssize(m_sheet.rows));
            take(m_sheet.rows[i], sorter.sort(i));
        }
        for (Line& line : m_read.lines) {
            for (const Doubt& each : sorter.doubts()) {
                line.doubts.append({each});
            }
        }
        QSet<QString> named;
        for (const SheetRow& row : m_sheet.rows) {
            if (m_read.passedOver.value(row.index) == Fate::Aside) {
                addTagsIn(row, named);
            }
        }
        doubtNamed(named, m_read);
        doubtColours(m_table, m_read);
        if (m_values.uncalculatedResults() > 0) {
            m_read.left << Tr::tr("The sheet's own results are not checked in %1 cells, which are formulas "
                                  "with no saved value.")
                               .arg(m_values.uncalculatedResults());
        }
        if (m_identity.pooledRows() > 0) {
            m_read.guessed
                << Tr::tr("Adjoining rows that repeat a cause are that one cause, with a layer on each: %1.")
                       .arg(m_identity.pooledRows());
        }
        if (m_hidden > 0) {
            m_read.guessed << Tr::tr("Hidden rows are read like the others: %1.").arg(m_hidden);
        }
        return std::move(m_read);
    }

private:
    void take(const SheetRow& row, RowSorter::Kind kind)
    {
        if (kind == RowSorter::Kind::Body) {
            readRow(row);
        } else if (kind == RowSorter::Kind::Node) {
            m_above.scenario.node = row.cells.front().text.simplified();
            m_above.scenarioKey.clear();
        } else if (kind == RowSorter::Kind::Total && !m_above.scenarioKey.isEmpty()) {
            readAssessments(row, m_read.lines.back());
            m_read.lines.back().doubts += m_values.takeDoubts();
        }
        m_interrupted = m_interrupted || kind == RowSorter::Kind::Remark;
        m_underProposals =
            m_underProposals || ((kind == RowSorter::Kind::Remark || kind == RowSorter::Kind::Node) &&
                                 speaksOfProposals(row.cells.front().text));
    }

    /// With the unit in the column beside it, if there is one.
    Given readFrequency(const SheetRow& row, const Cell* cell, const MappedColumn& column, Quantity quantity)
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

    void readCauseFrequency(const SheetRow& row, Line& line)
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

    /// `sameCause` is whether the row above is of the same cause.
    void raiseDoubts(const SheetRow& row, bool sameCause, Line& line)
    {
        for (const MappedColumn* column : std::as_const(m_doubted)) {
            if (const Cell* cell = row.at(column->column); cell && bearsOnResult(*column, *cell)) {
                m_values.doubt(*column->doubt, column->column);
            }
        }
        for (const auto& [column, doubt] : m_table.doubts.asKeyValueRange()) {
            if (row.at(column)) {
                m_values.doubt(doubt, column);
            }
        }
        const bool counted = std::ranges::any_of(
            line.enablers, [](const EnablerLine& each) { return each.kind == EnablerKind::Multiplier; });
        if (const MappedColumn* column = m_mapping.first(Role::Frequency);
            column && line.frequency.value && !counted && !column->chosen && !has(Role::Unit) &&
            needsOpportunities(column->meaning) &&
            !(sameCause || statesItsUnit(row.textAt(column->column)))) {
            m_values.doubt(Guess::NoCount, column->column);
        }
        const auto credited =
            std::ranges::find_if(line.layers, [](const LayerLine& each) { return each.layer.credited(); });
        if (sameCause && credited != line.layers.end() && (m_interrupted || (row.hidden && !m_causeHidden))) {
            m_values.doubt(m_interrupted ? Guess::Interrupted : Guess::HiddenRow, credited->column);
        }
        // A row with a few words and nothing else may be a heading over the rows below.
        m_interrupted = sameCause &&
                        (m_interrupted || (row.cells.size() == 1 && !line.layers.empty() &&
                                           line.layers.front().safeguard.tag.isEmpty() &&
                                           whatNameSays(row.cells.front().text, false) != NameSays::Nothing));
        m_causeHidden = sameCause ? m_causeHidden : row.hidden;
        for (const MappedColumn* column : has(Role::Rules) ? columnsOf(Role::Ignored) + columnsOf(Role::Notes)
                                                           : QList<const MappedColumn*>()) {
            if (const QString said = row.textAt(column->column);
                column->meaning.has(Term::Derived) && (said.startsWith(standingText(Standing::Doubtful)) ||
                                                       said.startsWith(standingText(Standing::Impaired)))) {
                m_values.doubt(Guess::ExportedStanding, column->column);
            }
        }
        m_reservations.raise(row, line, m_values);
        if (m_underProposals && credited != line.layers.end()) {
            m_values.doubt(Guess::Proposed, credited->column);
        }
        line.doubts = m_values.takeDoubts();
        // A scenario that was split off puts the one above in doubt too.
        for (const RaisedDoubt& each : std::as_const(line.doubts)) {
            if (each.doubt.key == doubtOf(Guess::OneNumber).key) {
                m_read.lines.back().doubts << each;
            }
        }
    }

    void readAssessments(const SheetRow& row, Line& line)
    {
        const auto receptorOf = [&line](const MappedColumn& column) {
            return column.meaning.receptor.isEmpty() ? line.category : column.meaning.receptor;
        };
        const size_t before = line.assessments.size();
        const auto assessmentOf = [&](const QString& receptor) -> Assessment& {
            const auto found = std::ranges::find(line.assessments.begin() + static_cast<qsizetype>(before),
                                                 line.assessments.end(), receptor, &Assessment::receptor);
            return found != line.assessments.end() ? *found
                                                   : line.assessments.emplace_back(Assessment{receptor});
        };
        if (!line.category.isEmpty() && before == 0) {
            assessmentOf(line.category);
        }
        for (const MappedColumn* column : columnsOf(Role::Severity)) {
            if (const Cell* cell = row.at(column->column);
                cell && !cell->fromLeft && !saysNothing(cell->text) && !saysAsAbove(cell->text)) {
                Assessment& assessment = assessmentOf(receptorOf(*column));
                assessment.severity = cell->text.simplified();
                assessment.severityOrigin =
                    has(Role::Target) ? QString() : m_values.originOf(row.index, *cell);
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

    void readRules(const SheetRow& row)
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

    void readDetails(const SheetRow& row, Line& line)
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
            const bool carried =
                flag.isEmpty() && line.scenarioKey == m_above.scenarioKey && !isOwn(row, Role::Consequence);
            // Only a plain no keeps a row out, and in a HAZOP a blank.
            line.needsLopa =
                carried ? m_above.needsLopa : yesOrNo(flag).value_or(!flag.isEmpty() || !m_mapping.hazop);
        }
        for (const MappedColumn* column : columnsOf(Role::Notes)) {
            if (const Cell* cell = row.at(column->column); cell && !cell->fromLeft &&
                                                           !saysNothing(cell->text) &&
                                                           cell->kind != Cell::Kind::Uncalculated) {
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
    bool overflows(const SheetRow& row) const
    {
        const Cell& last = row.cells.back();
        return m_sheet.name.isEmpty() && m_table.layout <= Layout::ColumnPerSafeguard &&
               m_mapping.firstData > 0 && last.column > m_lastHeading &&
               std::ranges::any_of(row.cells, [this](const Cell& cell) {
                   return isNumeric(roleAt(cell.column)) && roleAt(cell.column) < Role::SheetFrequency &&
                          (cell.text == u'0' || (cell.text.front().isLetter() && !saysNothing(cell.text) &&
                                                 !statusNamed(cell.text)));
               });
    }

    /// Leaving out a cause or a severity could only lessen the risk, so that is for the user to do.
    void reportStruckWords(const SheetRow& row)
    {
        for (const Cell& cell : row.cells) {
            const Role role =
                cell.struck && !cell.fromLeft && !cell.fromAbove ? roleAt(cell.column) : Role::Ignored;
            if (role != Role::Ignored && !isNumeric(role) && !isOfLayer(role) && !isOfEnabler(role)) {
                m_values.report(row.index, cell.column,
                                Tr::tr("“%1” is struck through, but is read like any other cell.")
                                    .arg(shortened(cell.text)));
            }
        }
    }

    void readRow(const SheetRow& row)
    {
        const qsizetype known = m_read.problems.size();
        Line line{row.index, m_sheet.place(row.index), &m_table};
        m_identity.identify(row, m_above, line);
        readCauseFrequency(row, line);
        if (has(Role::Frequency) && !m_mapping.hazop && !cellOf(row, Role::Frequency) &&
            line.scenarioKey != m_above.scenarioKey && !ownText(row, Role::Cause) &&
            !line.cause.description.isEmpty()) {
            m_values.report(row.index, columnsOf(Role::Frequency).front()->column,
                            Tr::tr("The cause is taken from the scenario above, but a blank frequency is "
                                   "not, so it is unset."));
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
        readDetails(row, line);
        const bool sameCause = line.scenarioKey == m_above.scenarioKey && line.causeKey == m_above.causeKey;
        m_parts.read(row, sameCause && line.category == m_above.category, line);
        raiseDoubts(row, sameCause, line);
        for (qsizetype i = known; i < m_read.problems.size(); ++i) {
            line.notes << Tr::tr("Import, %1").arg(m_read.problems[i].text());
        }
        m_hidden += row.hidden ? 1 : 0;
        m_above = {.scenarioKey = line.scenarioKey,
                   .causeKey = line.causeKey,
                   .scenario = line.scenario,
                   .cause = line.cause,
                   .category = line.category,
                   .needsLopa = line.needsLopa};
        m_read.lines.push_back(std::move(line));
    }

    int lastHeading() const
    {
        const auto last =
            std::ranges::find_if(m_mapping.columns | std::views::reverse,
                                 [](const MappedColumn& column) { return !column.heading.isEmpty(); });
        return last.base() == m_mapping.columns.begin() ? std::numeric_limits<int>::max() : last->column;
    }

    const RowTable& m_table;
    const Sheet& m_sheet;
    const Mapping& m_mapping;
    Lines m_read;
    CellValues m_values;
    RowParts m_parts;
    RowIdentity m_identity;
    int m_lastHeading = lastHeading();
    Line m_above;
    QList<const MappedColumn*> m_doubted;
    bool m_interrupted = false; ///< a remark has stood among the rows of the cause in hand
    bool m_causeHidden = false;
    bool m_underProposals = speaksOfProposals(m_sheet.caption);
    RowReservations m_reservations{m_mapping};
    int m_hidden = 0;
};

} // namespace

Lines readLines(const RowTable& table, const SheetReading& how, Progress& progress)
{
    return LineReader(table, how).run(progress);
}

} // namespace lopa
