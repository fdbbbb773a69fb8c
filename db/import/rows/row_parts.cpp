#include "db/import/rows/row_parts.h"

#include "core/schema/choices.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/rows/safeguard_text.h"

#include <QRegularExpression>

namespace lopa {

RowParts::RowParts(const Mapping& mapping, CellValues& values)
    : m_values(values), m_groups(partColumnsOf(mapping)), m_layers(mapping, values)
{
    QSet<int> layers;
    for (const PartColumns& group : std::as_const(m_groups)) {
        if (isOfLayer(group.first->role)) {
            layers << group.number;
        }
    }
    m_layerGroups = static_cast<int>(layers.size());
}

void RowParts::read(const SheetRow& row, bool sameCause, Line& line)
{
    line.layers.reserve(std::min(layerGroups(), 4));
    for (const PartColumns& group : std::as_const(m_groups)) {
        if (isOfLayer(group.first->role)) {
            m_layers.read(row, group, sameCause, line);
        } else if (isOfEnabler(group.first->role)) {
            readEnablers(row, group, line);
        } else {
            readProposals(row, group, line);
        }
    }
}

/// A cell with a figure on each line holds several, if the cell beside it names as many.
void RowParts::readEnablers(const SheetRow& row, const PartColumns& group, Line& line)
{
    const QString text = textOf(row, group, Role::EnablerText);
    const Cell* cell = cellOf(row, group, Role::EnablerValue);
    const QStringList figures = cell && cell->text.contains(u'\n') ? linesOf(cell->text) : QStringList();
    if (figures.size() < 2 || splitItems(text).size() != figures.size()) {
        addEnabler(row, group, text, cell, line);
        return;
    }
    for (qsizetype i = 0; i < figures.size(); ++i) {
        const Cell figure{.text = figures[i], .column = cell->column, .struck = cell->struck};
        addEnabler(row, group, splitItems(text).at(i), &figure, line);
    }
}

void RowParts::addEnabler(const SheetRow& row, const PartColumns& group, const QString& text,
                          const Cell* figure, Line& line)
{
    EnablerLine enabler{group.number, group.meaning.enabler.value_or(EnablerKind::Other), text,
                        textOf(row, group, Role::EnablerBasis), group.meaning.receptor};
    if (!enabler.description.isEmpty() &&
        (!group.meaning.enabler || enabler.kind == EnablerKind::Condition)) {
        // "ignition: delayed" names its kind outright, as an export does.
        const QList<Choice>& kinds = choicesOf<EnablerKind>();
        if (const auto named =
                std::ranges::find_if(kinds, [said = enabler.description.section(u':', 0, 0)](
                                                const Choice& kind) { return sameTag(kind.key, said); });
            named != kinds.end()) {
            enabler.kind = static_cast<EnablerKind>(named - kinds.begin());
            enabler.description = enabler.description.section(u':', 1).trimmed();
        } else {
            enabler.kind = meaningOf(enabler.description).enabler.value_or(enabler.kind);
        }
    } else if (!group.meaning.enabler) {
        enabler.description = group.title;
    }
    if (const MappedColumn* column = group.of(Role::EnablerValue)) {
        MappedColumn kinded = *column;
        kinded.meaning.enabler = enabler.kind;
        enabler.value = m_values.factor(row.index, figure, kinded);
        const auto scope = scopeOf(row, group, Role::EnablerScope, m_values);
        enabler.receptor = scope.value_or(QString());
        if (enabler.value.value && (!scope || isStruck(row, group, m_values))) {
            enabler.value = {.unreadable = true, .column = column->column};
        }
    }
    if (enabler.value.stated()) {
        line.enablers.push_back(std::move(enabler));
    } else if (!text.isEmpty() || !enabler.justification.isEmpty()) {
        line.notes << Tr::tr("%1, with no value: %2")
                          .arg(group.title, joinFilled({text, enabler.justification}, ". "));
    }
}

void RowParts::readProposals(const SheetRow& row, const PartColumns& group, Line& line)
{
    static const QRegularExpression numbered(R"(^(R\d[\w.-]*):\s*)");
    const QString text = textOf(row, group, Role::Recommendation);
    const auto pfd =
        m_values.read(row.index, cellOf(row, group, Role::RecommendationPfd), Quantity::Pfd).value;
    if (text.isEmpty() && pfd.value_or(1) == 1) {
        return;
    }
    ProposalLine proposal{text.isEmpty() ? line.scenarioKey + u'|' + QString::number(group.number)
                                         : folded(text)};
    const auto match = numbered.match(text);
    proposal.recommendation.number = match.captured(1);
    proposal.recommendation.text = text.isEmpty() ? group.title : text.mid(match.capturedLength());
    proposal.recommendation.pfd = pfd;
    line.proposals.push_back(std::move(proposal));
}

} // namespace lopa
