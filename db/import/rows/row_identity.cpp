#include "db/import/rows/row_identity.h"

#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

RowIdentity::RowIdentity(const RowTable& table, CellValues& values, bool wide)
    : RowFields(table.mapping), m_hazop(table.mapping.hazop), m_wide(wide),
      m_statesCausesOnce(!wide && continuesWithBlanks(*table.cells, table.mapping)),
      m_own(table.cells->place(table.cells->rows.front().index) + u'|'), m_values(values)
{
    for (const MappedColumn& each : table.mapping.columns) {
        if (isOfLayer(each.role)) {
            break;
        }
        if (each.role == Role::Initiator || (each.role == Role::Notes && each.meaning.has(Term::Equipment))) {
            m_equipment << each.column;
        } else if (each.role == Role::Mode ||
                   (each.role == Role::Notes && !each.chosen && each.meaning.unknown > 0)) {
            m_others << each.column;
        }
    }
}

void RowIdentity::doubtJoining(const SheetRow& row)
{
    for (const int column : std::as_const(m_others)) {
        if (!m_hazop && m_above && row.at(column) && m_above->at(column) &&
            !sameTag(row.textAt(column), m_above->textAt(column))) {
            m_values.doubt(Guess::UnlikeRows, column);
        }
    }
}

bool RowIdentity::setsApart(const SheetRow& row) const
{
    const auto differs = [&](int column) {
        return row.at(column) && m_above->at(column) && !sameTag(row.textAt(column), m_above->textAt(column));
    };
    const auto repeats = [&](Role role) {
        return isOwn(row, role) && textOf(row, role) == textOf(*m_above, role);
    };
    // No cause has one layer twice, so it is another cause's, unless it is there again for another receptor.
    return m_above && (std::ranges::any_of(m_equipment, differs) ||
                       ((repeats(Role::LayerTag) || (!has(Role::LayerTag) && repeats(Role::LayerText))) &&
                        ((!m_hazop && !has(Role::LayerScope) && !has(Role::Category)) ||
                         std::ranges::any_of(columnsOf(Role::EnablerText), differs, &MappedColumn::column))));
}

/// Whether a cause's further layers mostly stand beside blanks, rather than beside the cause again.
bool RowIdentity::continuesWithBlanks(const Sheet& sheet, const Mapping& mapping) const
{
    int balance = 0;
    QString above;
    for (const SheetRow& row : sheet.rows | std::views::drop(mapping.firstData)) {
        if (isOwn(row, Role::Cause) && isOwn(row, Role::Frequency)) {
            const QString cause = folded(textOf(row, Role::Cause));
            balance -= std::exchange(above, cause) == cause ? 1 : 0;
        } else if (!isOwn(row, Role::Cause) && !isOwn(row, Role::Frequency)) {
            balance += isOwn(row, Role::LayerText) || isOwn(row, Role::LayerTag) ? 1 : 0;
        }
    }
    return balance > 0;
}

void RowIdentity::identifyScenario(const SheetRow& row, const Line& previous, Line& line) const
{
    Scenario& own = line.scenario;
    const Scenario& above = previous.scenario;
    own.node = ownText(row, Role::Node).value_or(above.node).simplified();
    const bool sameNode = own.node == above.node;
    own.deviation =
        ownText(row, Role::Deviation).value_or(sameNode ? above.deviation : QString()).simplified();
    own.number = textOf(row, Role::Number).normalized(QString::NormalizationForm_KC).simplified();
    const bool follows = sameNode && !previous.scenarioKey.isEmpty();
    const bool continued = follows && !isOwn(row, Role::Consequence) && !above.consequence.isEmpty() &&
                           (own.deviation == above.deviation || ownText(row, Role::Consequence) ||
                            (!m_hazop && (own.number.isEmpty() || own.number == above.number)));
    own.consequence = continued ? above.consequence : textOf(row, Role::Consequence);
    if (m_hazop) {
        const QString reference = joinFilled(
            {textOf(row, Role::HazopReference), has(Role::HazopReference) ? QString() : own.number}, " ");
        own.hazopReference =
            reference.isEmpty() && follows && !isOwn(row, Role::Cause) ? above.hazopReference : reference;
        own.number.clear();
        line.scenarioKey =
            folded(own.node) + u'|' +
            (own.consequence.isEmpty() ? m_own + QString::number(row.index) : folded(own.consequence));
        return;
    }
    own.hazopReference = textOf(row, Role::HazopReference);
    const bool unnumbered = own.number.isEmpty();
    if (continued || (follows && unnumbered && plainWords(own.consequence) == plainWords(above.consequence) &&
                      (has(Role::Number) || !own.consequence.isEmpty()))) {
        if (!unnumbered && own.number != above.number) {
            line.notes
                << Tr::tr("%1 is a cause of this scenario, being under its consequence.").arg(own.number);
        }
        line.scenarioKey = previous.scenarioKey;
        own.number = above.number;
    } else if (unnumbered) {
        line.scenarioKey =
            folded(own.node) + "||" +
            (own.consequence.isEmpty() ? m_own + QString::number(row.index) : plainWords(own.consequence));
        own.number = follows ? above.number : QString();
    } else {
        line.scenarioKey = keyByNumber(row, previous, own);
    }
}

QString RowIdentity::keyByNumber(const SheetRow& row, const Line& previous, const Scenario& own) const
{
    const Scenario& above = previous.scenario;
    const bool sameNode = own.node == above.node;
    const bool sameConsequence =
        !own.consequence.isEmpty() && folded(own.consequence) == folded(above.consequence);
    // A spreadsheet shortens 1.10 to 1.1, so a number alone does not make a scenario. Each receptor may have
    // its own consequence.
    QString key = folded(own.node) + u'|' + own.number + u'|' +
                  (has(Role::Category) ? QString() : tagKey(own.consequence));
    if (previous.scenarioKey.isEmpty()) {
        return key;
    }
    const int column = columnsOf(Role::Number).front()->column;
    // Numbers may start again in each node, but hardly with the same consequence on the next row.
    if (own.number == above.number &&
        (sameConsequence ||
         (sameNode && (above.consequence.isEmpty() || own.consequence.isEmpty() || has(Role::Category))))) {
        if (!sameNode) {
            m_values.report(row.index, column,
                            Tr::tr("It is in the node “%1”, but has the number and the consequence of the "
                                   "row above. They are read as one scenario.")
                                .arg(shortened(own.node)));
        }
        return previous.scenarioKey;
    }
    // One mistyped number or consequence would split a scenario, and each half might be met.
    const auto formOf = [](const QString& number) {
        return std::pair(number.isEmpty() || number.front().isDigit(), number.count(u' '));
    };
    const auto stemOf = [](QString number) {
        while (number.size() > 1 && !number.back().isDigit()) {
            number.chop(1);
        }
        return number;
    };
    const bool oneStem = stemOf(own.number) == stemOf(above.number) && own.number.front().isDigit() &&
                         own.consequence.startsWith(above.consequence);
    if (sameNode && key != previous.scenarioKey &&
        (own.number == above.number || oneStem ||
         (sameConsequence && (above.number.isEmpty() || formOf(above.number) != formOf(own.number))))) {
        m_values.doubt(Guess::OneNumber, column);
    }
    return key;
}

void RowIdentity::identifyCause(const SheetRow& row, const Line& previous, Line& line)
{
    const bool sameScenario = line.scenarioKey == previous.scenarioKey;
    line.category =
        ownText(row, Role::Category).value_or(sameScenario ? previous.category : QString()).simplified();
    const bool fresh = isOwn(row, Role::Cause) || isOwn(row, Role::CauseNumber) ||
                       (m_wide && line.category == previous.category && isOwn(row, Role::Frequency));
    const bool inherits =
        !ownText(row, Role::Cause) && (!fresh || !m_wide) && line.scenario.node == previous.scenario.node;
    line.cause.description = inherits ? previous.cause.description : textOf(row, Role::Cause);
    const bool repeatsFrequency = m_above && !m_wide && isOwn(row, Role::Frequency) &&
                                  textOf(row, Role::Frequency) == textOf(*m_above, Role::Frequency);
    if (!fresh && sameScenario && (has(Role::Cause) || !isOwn(row, Role::Frequency) || repeatsFrequency)) {
        if (!has(Role::Cause) && repeatsFrequency && line.category == previous.category) {
            m_values.doubt(Guess::UnnamedCause, columnsOf(Role::Frequency).front()->column);
        }
        doubtJoining(row);
        line.causeKey = previous.causeKey;
        return;
    }
    if (const QString number = textOf(row, Role::CauseNumber); !number.isEmpty()) {
        line.causeKey = m_own + u'#' + number + u'|' + folded(line.cause.description);
        if (number.toInt() == 0) {
            line.notes << Tr::tr("Cause %1: %2").arg(number, line.cause.description);
        }
        return;
    }
    line.causeKey = m_own + keyByWords(row, previous, line);
    if (sameScenario && line.causeKey == previous.causeKey) {
        doubtJoining(row);
    }
}

/// In a wide sheet each row with a frequency is a cause, so that two which read alike never pool their
/// layers.
QString RowIdentity::keyByWords(const SheetRow& row, const Line& previous, const Line& line)
{
    const bool sameScenario = line.scenarioKey == previous.scenarioKey;
    const QString name = folded(line.cause.description);
    // Layers against one consequence are no protection against another.
    const QString key = QStringList{name, folded(line.scenario.deviation),
                                    line.category.isEmpty() ? folded(line.scenario.consequence) : QString()}
                            .join(u'|');
    // A long sheet keeps a cause's layers together, so the same words further down are another cause.
    const bool apart = m_hazop
                           ? sameScenario && setsApart(row)
                           : isOwn(row, Role::Frequency) &&
                                 (!sameScenario || (m_statesCausesOnce && isOwn(row, Role::Cause)) ||
                                  (!m_wide && setsApart(row)) || name != folded(previous.cause.description) ||
                                  line.scenario.deviation != previous.scenario.deviation);
    if ((m_wide && !m_hazop ? isOwn(row, Role::Frequency) || !sameScenario
                            : apart || (m_wide && !sameScenario)) ||
        name.isEmpty()) {
        int& repeat = m_repeats[line.scenarioKey + u'|' + line.category + u'|' + key];
        repeat = std::max(repeat, m_hazop && apart ? 1 : 0) + 1;
        if (repeat > 1 && !name.isEmpty() && !m_hazop) {
            m_values.report(row.index, cellOf(row, Role::Cause) ? cellOf(row, Role::Cause)->column : -1,
                            Tr::tr("An earlier row of the scenario has the same cause. Each counts as a "
                                   "cause of its own."));
        }
        return key + QString::number(repeat);
    }
    m_pooled += !m_hazop && isOwn(row, Role::Frequency) && line.category == previous.category ? 1 : 0;
    return key + QString::number(
                     std::max(1, m_repeats.value(line.scenarioKey + u'|' + line.category + u'|' + key)));
}

} // namespace lopa
