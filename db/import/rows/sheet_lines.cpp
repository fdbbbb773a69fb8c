#include "db/import/rows/sheet_lines.h"

#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/study/proceedings.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/rows/row_identity.h"
#include "db/import/rows/row_parts.h"

#include <QRegularExpression>

namespace lopa {
namespace {

QString rowText(const SheetRow& row)
{
    QStringList texts;
    for (const Cell& cell : row.cells) {
        texts << (cell.fromLeft || cell.fromAbove ? QString() : cell.text);
    }
    return joinFilled(texts, " | ");
}

bool carriesSubstance(Role role)
{
    return role == Role::Cause || role == Role::Frequency || isOfLayer(role) || role == Role::EnablerValue;
}

class LineReader : RowFields {
public:
    LineReader(const Sheet& sheet, const Mapping& mapping, DecimalMark mark,
               std::optional<CreditStyle> credits)
        : RowFields(mapping), m_sheet(sheet), m_mapping(mapping),
          m_values(sheet, mapping, mark, credits, m_read), m_parts(mapping, m_values),
          m_identity(sheet, mapping, m_values, m_parts.layerGroups() > 1)
    {
        m_read.hazop = mapping.hazop;
    }

    Lines run(Progress& progress) &&
    {
        for (qsizetype i = 0; i < m_mapping.firstHeading; ++i) {
            readPreamble(m_sheet.rows[i]);
        }
        const qsizetype end = endOfTable();
        m_read.lines.reserve(m_sheet.rows.size());
        for (qsizetype i = m_mapping.firstData; i < std::ssize(m_sheet.rows); ++i) {
            progress.step(i, std::ssize(m_sheet.rows));
            if (i >= end) {
                leave(m_sheet.rows[i], Tr::tr("is below the table"));
            } else if (!passesOver(m_sheet.rows[i])) {
                readRow(m_sheet.rows[i]);
            }
        }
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
    void leave(const SheetRow& row, const QString& why)
    {
        m_read.left << QString("%1 %2: %3").arg(m_sheet.place(row.index), why, shortened(rowText(row), 200));
    }

    void readPreamble(const SheetRow& row)
    {
        About about = m_read.extras.about();
        const bool title =
            about.title.isEmpty() && !rowText(row).contains(" | ") && rowText(row).size() < 120;
        (title ? about.title : about.scope) =
            title ? rowText(row).simplified() : joinFilled({about.scope, rowText(row)}, "\n");
        m_read.extras.list(Table::About).replace(std::make_shared<About>(about));
        m_read.left << Tr::tr("%1 is above the headings: %2")
                           .arg(m_sheet.place(row.index), shortened(rowText(row), 200));
    }

    /// What follows the last row of substance, after a blank row, is footnotes and signatures.
    qsizetype endOfTable() const
    {
        const auto substantial = [this](const SheetRow& row) {
            return std::ranges::count(row.cells, false, &Cell::fromLeft) > 2 &&
                   std::ranges::any_of(row.cells, [this](const Cell& cell) {
                       return !cell.fromLeft && carriesSubstance(roleAt(cell.column));
                   });
        };
        qsizetype end = std::ssize(m_sheet.rows);
        while (end > m_mapping.firstData && !substantial(m_sheet.rows[end - 1])) {
            --end;
        }
        while (end < std::ssize(m_sheet.rows) &&
               (end == m_mapping.firstData || m_sheet.rows[end].index == m_sheet.rows[end - 1].index + 1 ||
                cellOf(m_sheet.rows[end], Role::Frequency))) {
            ++end;
        }
        return end;
    }

    bool repeatsHeadings(const SheetRow& row) const
    {
        for (qsizetype i = m_mapping.firstHeading; i < m_mapping.firstData; ++i) {
            const SheetRow& headings = m_sheet.rows[i];
            const auto same = std::ranges::count_if(row.cells, [&](const Cell& cell) {
                return headings.at(cell.column) &&
                       cell.text.compare(headings.at(cell.column)->text, Qt::CaseInsensitive) == 0;
            });
            if (same > 1 && same == std::ssize(row.cells)) {
                return true;
            }
        }
        return false;
    }

    /// A lone cell may name the node of the rows below, or be a footnote; or it may be a further cause or
    /// safeguard.
    bool takesLoneCell(const SheetRow& row)
    {
        static const QRegularExpression node(R"(^(node|section|knoten)\b)", anyCase);
        static const QRegularExpression footnote(R"(^(notes?\b|\*|†|source\b|[(\[]\d+[)\]]|anm))", anyCase);
        const Cell& cell = row.cells.front();
        const Role role = roleAt(cell.column);
        const bool banner = row.cells.size() > 1 || cell.column == m_sheet.columns.front();
        if (role == Role::Node || (banner && cell.text.contains(node))) {
            m_above.scenario.node = cell.text.simplified();
            m_above.scenarioKey.clear();
            return true;
        }
        if (cell.text.contains(footnote) || row.cells.size() > 2 ||
            (role != Role::Deviation && role < Role::Cause && role != Role::Consequence &&
             (role != Role::Notes || banner))) {
            leave(row, Tr::tr("is a note"));
            return true;
        }
        return false;
    }

    bool passesOver(const SheetRow& row)
    {
        static const QRegularExpression total(
            R"(^(grand |sub-? ?|scenario )?(totals?|sum|summe|gesamt)( (of|for|mitigated|frequency|mel|risk|all|scenarios?)\b.*|[\d. ]*):?$)",
            anyCase);
        if (std::ranges::all_of(row.cells, saysNothing, &Cell::text)) {
            return true;
        }
        if (repeatsHeadings(row)) {
            m_otherTable = false;
            return true;
        }
        const Cell* frequency = cellOf(row, Role::Frequency);
        // Under other headings the columns may mean other things.
        if (frequency && frequency->kind == Cell::Kind::Text && frequency->text.front().isLetter() &&
            headingLikeness(row) > 3) {
            m_otherTable = std::ranges::any_of(row.cells, [this](const Cell& cell) {
                const auto column = std::ranges::find(m_mapping.columns, cell.column, &MappedColumn::column);
                return (meaningOf(cell.text).terms & ~column->meaning.terms).any() &&
                       !plainWords(column->heading).contains(plainWords(cell.text));
            });
            if (m_otherTable) {
                m_values.report(row.index, -1,
                                Tr::tr("These headings differ from the first, so the rows under them are "
                                       "left out. Import them apart, with this as the heading row."));
            }
            return true;
        }
        if (m_otherTable) {
            leave(row, Tr::tr("is under other headings"));
            return true;
        }
        const auto label = std::ranges::find_if(row.cells, [](const Cell& cell) {
            return !cell.fromAbove && !cell.fromLeft && cell.text.size() < 60 &&
                   QStringView(u"gst").contains(cell.text.front().toLower()) && cell.text.contains(total);
        });
        if (label != row.cells.end() &&
            (!isOwn(row, Role::Cause) ||
             (roleAt(label->column) == Role::Cause && textOf(row, Role::LayerText).isEmpty()))) {
            if (!m_above.scenarioKey.isEmpty()) {
                readAssessments(row, m_read.lines.back());
            }
            leave(row, Tr::tr("is a total"));
            return true;
        }
        return std::ranges::count(row.cells, false, &Cell::fromLeft) == 1 && !row.cells.front().fromAbove &&
               takesLoneCell(row);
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
                assessmentOf(receptorOf(*column)).severity = cell->text.simplified();
            }
        }
        for (const MappedColumn* column : columnsOf(Role::Target)) {
            const Cell* cell = row.at(column->column);
            const Given target = cell && !saysAsAbove(cell->text)
                                     ? m_values.frequency(row.index, cell, *column, Quantity::Tolerable)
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
        return m_sheet.name.isEmpty() && m_mapping.firstData > 0 && last.column > m_lastHeading &&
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
        Line line{row.index, m_sheet.place(row.index)};
        m_identity.identify(row, m_above, line);
        if (const MappedColumn* column = m_mapping.first(Role::Frequency)) {
            MappedColumn withUnit = *column;
            if (const Cell* next = row.at(column->column + 1);
                next && roleAt(next->column) == Role::Notes &&
                (next->text.startsWith(u'/') || next->text.startsWith("per ", Qt::CaseInsensitive))) {
                withUnit.heading += u' ' + next->text;
            }
            line.frequency =
                m_values.frequency(row.index, cellOf(row, Role::Frequency), withUnit, Quantity::Frequency);
        }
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
        m_parts.read(row,
                     line.scenarioKey == m_above.scenarioKey && line.causeKey == m_above.causeKey &&
                         line.category == m_above.category,
                     line);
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

    const Sheet& m_sheet;
    const Mapping& m_mapping;
    Lines m_read;
    CellValues m_values;
    RowParts m_parts;
    RowIdentity m_identity;
    int m_lastHeading = lastHeading();
    Line m_above;
    bool m_otherTable = false;
    int m_hidden = 0;
};

} // namespace

Lines readLines(const Sheet& sheet, const Mapping& mapping, DecimalMark mark,
                std::optional<CreditStyle> credits, Progress& progress)
{
    return LineReader(sheet, mapping, mark, credits).run(progress);
}

} // namespace lopa
