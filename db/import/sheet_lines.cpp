#include "db/import/sheet_lines.h"

#include "core/schema/choices.h"
#include "core/schema/value_text.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/row_parts.h"

#include <QRegularExpression>

namespace lopa {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;

QString folded(const QString& text)
{
    return text.simplified().toCaseFolded();
}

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

class LineReader {
public:
    LineReader(const Sheet& sheet, const Mapping& mapping, DecimalMark mark,
               std::optional<CreditStyle> credits)
        : m_sheet(sheet), m_mapping(mapping), m_values(sheet, mapping, mark, credits, m_read),
          m_parts(mapping, m_values), m_wide(m_parts.layerGroups() > 1)
    {
        for (const MappedColumn& column : mapping.columns) {
            m_byRole.at(static_cast<size_t>(column.role)) << &column;
            m_roles.insert(column.column, column.role);
        }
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
        if (m_hidden > 0) {
            m_read.guessed << Tr::tr("Hidden rows are read like the others: %1.").arg(m_hidden);
        }
        return std::move(m_read);
    }

private:
    const QList<const MappedColumn*>& columnsOf(Role role) const
    {
        return m_byRole.at(static_cast<size_t>(role));
    }
    bool has(Role role) const { return !columnsOf(role).isEmpty(); }

    const Cell* cellOf(const SheetRow& row, Role role) const
    {
        const Cell* cell = has(role) ? row.at(columnsOf(role).front()->column) : nullptr;
        return cell && !cell->fromLeft ? cell : nullptr;
    }

    /// Of all the columns with this role. Nothing if they leave it to the row above.
    std::optional<QString> ownText(const SheetRow& row, Role role) const
    {
        std::optional<QString> text;
        for (const MappedColumn* column : columnsOf(role)) {
            if (const Cell* cell = row.at(column->column);
                cell && !cell->fromLeft && !saysAsAbove(cell->text)) {
                const QString own = saysNothing(cell->text) ? QString() : cell->text;
                text = text ? joinFilled({*text, own}, " · ") : own;
            }
        }
        return text;
    }
    QString textOf(const SheetRow& row, Role role) const { return ownText(row, role).value_or(QString()); }
    bool isOwn(const SheetRow& row, Role role) const
    {
        return ownText(row, role) && !(cellOf(row, role) && cellOf(row, role)->fromAbove);
    }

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
        m_read.extras.list(Table::About).replace(0, std::make_shared<About>(about));
        m_read.left << Tr::tr("%1 is above the headings: %2")
                           .arg(m_sheet.place(row.index), shortened(rowText(row), 200));
    }

    /// What follows the last row of substance, after a blank row, is footnotes and signatures.
    qsizetype endOfTable() const
    {
        const auto substantial = [this](const SheetRow& row) {
            return std::ranges::count(row.cells, false, &Cell::fromLeft) > 2 &&
                   std::ranges::any_of(row.cells, [this](const Cell& cell) {
                       return !cell.fromLeft && carriesSubstance(m_roles.value(cell.column));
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
        const Role role = m_roles.value(cell.column);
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
             (m_roles.value(label->column) == Role::Cause && textOf(row, Role::LayerText).isEmpty()))) {
            if (!m_above.scenarioKey.isEmpty()) {
                readAssessments(row, m_read.lines.back());
            }
            leave(row, Tr::tr("is a total"));
            return true;
        }
        return std::ranges::count(row.cells, false, &Cell::fromLeft) == 1 && !row.cells.front().fromAbove &&
               takesLoneCell(row);
    }

    void identifyScenario(const SheetRow& row, Line& line)
    {
        Scenario& own = line.scenario;
        const Scenario& above = m_above.scenario;
        own.node = ownText(row, Role::Node).value_or(above.node).simplified();
        const bool sameNode = own.node == above.node;
        own.deviation =
            ownText(row, Role::Deviation).value_or(sameNode ? above.deviation : QString()).simplified();
        own.number = textOf(row, Role::Number).normalized(QString::NormalizationForm_KC).simplified();
        const bool follows = sameNode && !m_above.scenarioKey.isEmpty();
        const bool continued = follows && !isOwn(row, Role::Consequence) && !above.consequence.isEmpty() &&
                               (own.deviation == above.deviation || ownText(row, Role::Consequence) ||
                                (!m_mapping.hazop && (own.number.isEmpty() || own.number == above.number)));
        own.consequence = continued ? above.consequence : textOf(row, Role::Consequence);
        if (m_mapping.hazop) {
            const QString reference = joinFilled(
                {textOf(row, Role::HazopReference), has(Role::HazopReference) ? QString() : own.number}, " ");
            own.hazopReference =
                reference.isEmpty() && follows && !isOwn(row, Role::Cause) ? above.hazopReference : reference;
            own.number.clear();
            line.scenarioKey =
                folded(own.node) + u'|' +
                (own.consequence.isEmpty() ? QString::number(row.index) : folded(own.consequence));
            return;
        }
        own.hazopReference = textOf(row, Role::HazopReference);
        const bool unnumbered = own.number.isEmpty();
        if (continued || (follows && unnumbered && folded(own.consequence) == folded(above.consequence) &&
                          (has(Role::Number) || !own.consequence.isEmpty()))) {
            if (!unnumbered && own.number != above.number) {
                line.notes
                    << Tr::tr("%1 is a cause of this scenario, being under its consequence.").arg(own.number);
            }
            line.scenarioKey = m_above.scenarioKey;
            own.number = above.number;
        } else if (unnumbered) {
            line.scenarioKey =
                folded(own.node) + "||" +
                (own.consequence.isEmpty() ? QString::number(row.index) : folded(own.consequence));
            own.number = follows ? above.number : QString();
        } else {
            line.scenarioKey = folded(own.node) + u'|' + own.number;
        }
    }

    /// In a wide sheet each row with a frequency is a cause, so that two which read alike never pool their
    /// layers.
    void identifyCause(const SheetRow& row, Line& line)
    {
        const bool sameScenario = line.scenarioKey == m_above.scenarioKey;
        line.category =
            ownText(row, Role::Category).value_or(sameScenario ? m_above.category : QString()).simplified();
        const bool fresh = isOwn(row, Role::Cause) || isOwn(row, Role::CauseNumber) ||
                           (m_wide && line.category == m_above.category && isOwn(row, Role::Frequency));
        const bool inherits =
            !ownText(row, Role::Cause) && (!fresh || !m_wide) && line.scenario.node == m_above.scenario.node;
        line.cause.description = inherits ? m_above.cause.description : textOf(row, Role::Cause);
        if (!fresh && sameScenario && (has(Role::Cause) || !isOwn(row, Role::Frequency))) {
            line.causeKey = m_above.causeKey;
            return;
        }
        if (const QString number = textOf(row, Role::CauseNumber); !number.isEmpty()) {
            line.causeKey = u'#' + number + u'|' + folded(line.cause.description);
            if (number.toInt() == 0) {
                line.notes << Tr::tr("Cause %1: %2").arg(number, line.cause.description);
            }
            return;
        }
        const QString name = folded(line.cause.description);
        // Layers against one consequence are no protection against another.
        line.causeKey = QStringList{name, folded(line.scenario.deviation),
                                    line.category.isEmpty() ? folded(line.scenario.consequence) : QString()}
                            .join(u'|');
        // A long sheet keeps a cause's layers together, so the same words further down are another cause.
        const bool apart = !m_mapping.hazop && isOwn(row, Role::Frequency) &&
                           (!sameScenario || name != folded(m_above.cause.description) ||
                            line.scenario.deviation != m_above.scenario.deviation);
        if ((m_wide ? isOwn(row, Role::Frequency) || !sameScenario : apart) || name.isEmpty()) {
            const int repeat = ++m_repeats[line.scenarioKey + u'|' + line.category + u'|' + line.causeKey];
            if (repeat > 1 && !name.isEmpty() && !m_mapping.hazop) {
                m_values.report(row.index, cellOf(row, Role::Cause) ? cellOf(row, Role::Cause)->column : -1,
                                Tr::tr("An earlier row of the scenario has the same cause. Each counts as a "
                                       "cause of its own."));
            }
            line.causeKey += QString::number(repeat);
        } else {
            line.causeKey += QString::number(
                std::max(1, m_repeats.value(line.scenarioKey + u'|' + line.category + u'|' + line.causeKey)));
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
                assessmentOf(receptorOf(*column)).severity = cell->text.simplified();
            }
        }
        for (const MappedColumn* column : columnsOf(Role::Target)) {
            const Cell* cell = row.at(column->column);
            const Given target = cell && !saysAsAbove(cell->text)
                                     ? m_values.frequency(row.index, cell, *column, Quantity::Tolerable)
                                     : Given();
            if (!target.stated() &&
                !(target.disclaimed &&
                  std::ranges::count(line.assessments, receptorOf(*column), &Assessment::receptor) > 0)) {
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
            const auto known = choiceByText(choicesOf<CauseType>(), type.isEmpty() ? "?" : type)) {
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
                   return isNumeric(m_roles.value(cell.column)) &&
                          m_roles.value(cell.column) < Role::SheetFrequency &&
                          (cell.text == u'0' || (cell.text.front().isLetter() && !saysNothing(cell.text) &&
                                                 !statusNamed(cell.text)));
               });
    }

    void readRow(const SheetRow& row)
    {
        const qsizetype known = m_read.problems.size();
        Line line{row.index, m_sheet.place(row.index)};
        identifyScenario(row, line);
        identifyCause(row, line);
        if (const MappedColumn* column = m_mapping.first(Role::Frequency)) {
            MappedColumn withUnit = *column;
            if (const Cell* next = row.at(column->column + 1);
                next && m_roles.value(next->column) == Role::Notes &&
                (next->text.startsWith(u'/') || next->text.startsWith("per ", Qt::CaseInsensitive))) {
                withUnit.heading += u' ' + next->text;
            }
            line.frequency =
                m_values.frequency(row.index, cellOf(row, Role::Frequency), withUnit, Quantity::Frequency);
        }
        if (overflows(row)) {
            m_values.report(row.index, row.cells.back().column,
                            Tr::tr("The row has more cells than there are headings, so its figures may have "
                                   "shifted. Its frequency is left unset."));
            line.frequency = {.spoiled = true};
        }
        readAssessments(row, line);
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
    bool m_wide;
    int m_lastHeading = lastHeading();
    std::array<QList<const MappedColumn*>, static_cast<size_t>(Role::Rules) + 1> m_byRole;
    QHash<int, Role> m_roles;
    QHash<QString, int> m_repeats;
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
