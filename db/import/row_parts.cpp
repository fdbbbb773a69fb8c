#include "db/import/row_parts.h"

#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/safeguard_text.h"

#include <QRegularExpression>

namespace lopa {
namespace {

/// The figures in one cell, without any numbering.
QStringList linesOf(const QString& text)
{
    static const QRegularExpression breaks("[\n;]");
    static const QRegularExpression marker(R"(^\s*\(?\d{1,2}[.)]\s+)");
    QStringList parts = text.split(breaks, Qt::SkipEmptyParts);
    for (QString& part : parts) {
        part = part.remove(marker).trimmed();
    }
    return parts;
}

} // namespace

RowParts::RowParts(const Mapping& mapping, CellValues& values)
    : m_values(values), m_exported(mapping.first(Role::Rules) != nullptr)
{
    QMap<int, Group> groups;
    for (const MappedColumn& column : mapping.columns) {
        if (column.group < 0 || column.role == Role::Notes) {
            continue;
        }
        Group& group = groups[column.group];
        if (!group.columns.first) {
            static const QRegularExpression aspect(
                R"(\s*(\(.*\)|\b(description|pfd|rrf|credits?|tag|value|probability( of)?)\b))",
                QRegularExpression::CaseInsensitiveOption);
            group = {column.group, {}, {}, column.meaning, QString(column.heading).remove(aspect).trimmed()};
        }
        group.columns.byRole.at(static_cast<size_t>(column.role)) = &column;
        if (!group.columns.first || column.role <= group.columns.first->role) {
            group.columns.first = &column;
        }
        if (isLayerValue(column.role)) {
            group.figures << &column;
        }
        group.meaning.enabler = group.meaning.enabler ? group.meaning.enabler : column.meaning.enabler;
    }
    m_groups = groups.values();
}

int RowParts::layerGroups() const
{
    return static_cast<int>(std::ranges::count_if(
        m_groups, [](const Group& group) { return isOfLayer(group.columns.first->role); }));
}

const Cell* RowParts::cellOf(const SheetRow& row, const Group& group, Role role)
{
    const MappedColumn* column = group.columns.value(role);
    const Cell* cell = column ? row.at(column->column) : nullptr;
    return cell && !cell->fromLeft ? cell : nullptr;
}

QString RowParts::textOf(const SheetRow& row, const Group& group, Role role)
{
    const Cell* cell = cellOf(row, group, role);
    return !cell || saysNothing(cell->text) ? QString() : cell->text;
}

void RowParts::read(const SheetRow& row, bool sameCause, Line& line)
{
    line.layers.reserve(std::min(layerGroups(), 4));
    for (const Group& group : std::as_const(m_groups)) {
        if (isOfLayer(group.columns.first->role)) {
            readLayers(row, group, sameCause, line);
        } else if (isOfEnabler(group.columns.first->role)) {
            readEnablers(row, group, line);
        } else {
            readProposals(row, group, line);
        }
    }
}

bool RowParts::isStruck(const SheetRow& row, const Group& group)
{
    for (const Role role : {Role::EnablerText, Role::LayerTag, Role::LayerText, Role::LayerStatus}) {
        if (const Cell* cell = cellOf(row, group, role); cell && cell->struck) {
            m_values.report(
                row.index, cell->column,
                Tr::tr("“%1” is struck through, so its figure does not count.").arg(shortened(cell->text)));
            return true;
        }
    }
    return false;
}

/// A cell with a figure on each line holds several, if the cell beside it names as many.
void RowParts::readEnablers(const SheetRow& row, const Group& group, Line& line)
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

void RowParts::addEnabler(const SheetRow& row, const Group& group, const QString& text, const Cell* figure,
                          Line& line)
{
    EnablerLine enabler{group.number, group.meaning.enabler.value_or(EnablerKind::Other), text,
                        textOf(row, group, Role::EnablerBasis), group.meaning.receptor};
    if (!enabler.description.isEmpty() &&
        (!group.meaning.enabler || enabler.kind == EnablerKind::Condition)) {
        // "ignition: delayed" names its kind outright, as an export does.
        const QList<Choice>& kinds = choicesOf<EnablerKind>();
        if (const auto named =
                std::ranges::find(kinds, enabler.description.section(u':', 0, 0).toLower(), &Choice::key);
            named != kinds.end()) {
            enabler.kind = static_cast<EnablerKind>(named - kinds.begin());
            enabler.description = enabler.description.section(u':', 1).trimmed();
        } else {
            enabler.kind = meaningOf(enabler.description).enabler.value_or(enabler.kind);
        }
    } else if (!group.meaning.enabler) {
        enabler.description = group.title;
    }
    if (const MappedColumn* column = group.columns.value(Role::EnablerValue)) {
        MappedColumn kinded = *column;
        kinded.meaning.enabler = enabler.kind;
        enabler.value = m_values.factor(row.index, figure, kinded);
        if (enabler.value.value && isStruck(row, group)) {
            enabler.value = {.spoiled = true};
        }
    }
    if (enabler.value.stated()) {
        line.enablers.push_back(std::move(enabler));
    } else if (!text.isEmpty() || !enabler.justification.isEmpty()) {
        line.notes << Tr::tr("%1, with no value: %2")
                          .arg(group.title, joinFilled({text, enabler.justification}, ". "));
    }
}

void RowParts::readProposals(const SheetRow& row, const Group& group, Line& line)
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

RowParts::Credit RowParts::creditIn(int row, const Cell& cell, const MappedColumn& column)
{
    if (const auto status = cell.kind == Cell::Kind::Text ? statusNamed(cell.text) : std::nullopt) {
        if (status == LayerStatus::Credited) {
            m_values.report(row, cell.column,
                            Tr::tr("“%1” gives no PFD, so the safeguard arrives undecided.").arg(cell.text));
        }
        return {status == LayerStatus::Excluded ? *status : LayerStatus::Undecided};
    }
    const auto pfd = m_values.factor(row, &cell, column).value;
    if (!pfd) {
        return {};
    }
    return *pfd < 1 ? Credit{LayerStatus::Credited, pfd} : Credit{LayerStatus::Excluded};
}

QList<RowParts::Credit> RowParts::creditsOf(const SheetRow& row, const Group& group)
{
    QList<Credit> weakest;
    for (const MappedColumn* figure : group.figures) {
        const Cell* cell = row.at(figure->column);
        if (!cell || cell->fromLeft || saysNothing(cell->text)) {
            continue;
        }
        QList<Credit> credits;
        if (!cell->text.contains(u'\n') && !cell->text.contains(u';')) {
            credits << creditIn(row.index, *cell, *figure);
        } else {
            for (const QString& part : linesOf(cell->text)) {
                credits << creditIn(row.index, {.text = part, .column = cell->column, .struck = cell->struck},
                                    *figure);
            }
        }
        const auto pfdOf = [](const QList<Credit>& list) { return list.value(0).pfd.value_or(1); };
        if (!weakest.isEmpty() && std::abs(std::log(pfdOf(credits) / pfdOf(weakest))) > 0.1) {
            m_values.report(
                row.index, cell->column,
                Tr::tr("It disagrees with the figure beside it. The one that claims less is taken."));
        }
        if (weakest.isEmpty() || pfdOf(credits) > 1.1 * pfdOf(weakest)) {
            weakest = credits;
        }
    }
    return weakest;
}

/// With `tagged`, a piece that has no tag only goes on with the one before. The same few texts fill a large
/// sheet.
const QStringList& RowParts::itemsIn(const QString& text, bool tagged)
{
    QStringList& items = m_items[{text, tagged}];
    for (const QString& item : items.isEmpty() ? splitItems(text) : QStringList()) {
        if (!tagged || items.isEmpty() || !safeguardIn(item).tag.isEmpty()) {
            items << item;
        } else {
            items.back() += "; " + item;
        }
    }
    return items;
}

/// Makes the credits one for each safeguard in the cell, and never lets one figure count twice.
QStringList RowParts::pairUp(const SheetRow& row, const Group& group, const QString& names,
                             QList<Credit>& credits)
{
    const bool valued = !group.figures.isEmpty();
    QStringList items = names.isEmpty() ? QStringList(credits.size(), QString()) : itemsIn(names, false);
    if (valued && items.size() > 1 && items.size() != credits.size()) {
        items = itemsIn(names, true);
    }
    const int column = group.columns.first->column;
    if (credits.size() == 1 && items.size() > 1 && credits.front().pfd) {
        m_values.report(row.index, column,
                        Tr::tr("It names %1 safeguards for one figure. The figure is credited once, to the "
                               "first; the others arrive undecided.")
                            .arg(items.size()));
    } else if (credits.size() == 1 && items.size() > 1) {
        credits.fill(Credit(credits.front()), items.size());
    } else if (!credits.isEmpty() && credits.size() != items.size()) {
        m_values.report(row.index, column,
                        Tr::tr("It names %1 for %2 figures, so none is credited.")
                            .arg(counted(items.size(), Tr::tr("%1 safeguard"), Tr::tr("%1 safeguards")))
                            .arg(credits.size()));
        credits.clear();
    }
    credits.resize(items.size());
    for (qsizetype i = 0; !valued && i < items.size(); ++i) {
        if (const QString pfd = takePfd(items[i]); !pfd.isEmpty()) {
            credits[i] = creditIn(row.index, {.text = pfd, .column = column}, {.role = Role::LayerPfd});
        }
    }
    return items;
}

bool RowParts::namesAResult(const QString& text)
{
    constexpr qsizetype longestLabel = 48;
    static const QRegularExpression tag(R"(\p{L}-\d)");
    if (m_exported || text.size() > longestLabel) {
        return false;
    }
    if (!m_resultNames.contains(text)) {
        using enum Term;
        const Meaning m = text.contains(tag) ? Meaning() : meaningOf(text);
        m_resultNames.insert(
            text, m.hasAny({Total, Mitigated, Required, Target, Gap}) &&
                      (m.unknown == 0 || (m.hasAny({Pfd, Rrf, Frequency}) && m.known > m.unknown)));
    }
    return m_resultNames.value(text);
}

std::optional<LayerStatus> RowParts::objection(const SheetRow& row, const Group& group, const QString& text,
                                               bool valued)
{
    static const QRegularExpression proposed(
        R"(^(proposed|recommended|suggested|future)\b|^(new|planned)\s*:|\((proposed|recommended|planned|future|new)\)|to be (installed|added|fitted))",
        QRegularExpression::CaseInsensitiveOption);
    if (const MappedColumn* column = group.columns.value(Role::LayerStatus)) {
        const QString said = textOf(row, group, Role::LayerStatus);
        auto status = statusNamed(said);
        if (column->meaning.has(Term::Uncredited) && (said.isEmpty() || yesOrNo(said))) {
            status = yesOrNo(said) == true ? LayerStatus::Excluded : LayerStatus::Credited;
        }
        if (!status && (valued || !said.isEmpty())) {
            m_values.report(row.index, column->column,
                            Tr::tr("“%1” is neither yes nor no, so the safeguard arrives undecided.")
                                .arg(shortened(said)));
        }
        if (status != LayerStatus::Credited) {
            return status.value_or(LayerStatus::Undecided);
        }
    } else if (group.meaning.has(Term::Uncredited)) {
        return LayerStatus::Excluded;
    }
    if (valued && isStruck(row, group)) {
        return LayerStatus::Undecided;
    }
    if (m_exported || !valued) {
        return std::nullopt;
    }
    if (const auto status = statusNamed(textOf(row, group, Role::LayerType));
        status && status != LayerStatus::Credited) {
        return status;
    }
    if (text.contains(proposed)) {
        m_values.report(
            row.index, group.columns.first->column,
            Tr::tr("“%1” seems not to be installed yet, so it arrives undecided.").arg(shortened(text)));
        return LayerStatus::Undecided;
    }
    return std::nullopt;
}

void RowParts::readLayers(const SheetRow& row, const Group& group, bool sameCause, Line& line)
{
    const Cell* name = cellOf(row, group, Role::LayerTag) ? cellOf(row, group, Role::LayerTag)
                                                          : cellOf(row, group, Role::LayerText);
    const QString tags = textOf(row, group, Role::LayerTag);
    const QString text = textOf(row, group, Role::LayerText);
    const bool figureRead =
        sameCause &&
        std::ranges::any_of(std::array{Role::LayerPfd, Role::LayerCredit, Role::LayerRrf}, [&](Role role) {
            return cellOf(row, group, role) && cellOf(row, group, role)->fromAbove;
        });
    if (figureRead && (!name || name->fromAbove)) {
        return;
    }
    QList<Credit> credits = figureRead ? QList<Credit>() : creditsOf(row, group);
    const bool credited =
        std::ranges::any_of(credits, [](const Credit& each) { return each.pfd.has_value(); });
    if (tags.isEmpty() && text.isEmpty() && !credited) {
        if (const QString basis = textOf(row, group, Role::LayerBasis); !basis.isEmpty()) {
            line.notes << group.title + ": " + basis;
        }
        return;
    }
    if (credited && name && namesAResult(name->text)) {
        m_values.report(row.index, name->column,
                        Tr::tr("“%1” reads as a result and not a safeguard, so its figure is not credited.")
                            .arg(name->text));
        return;
    }
    if (figureRead) {
        m_values.report(row.index, name->column,
                        Tr::tr("It shares one merged figure with the safeguard above, which has the credit. "
                               "This one arrives undecided."));
    } else if (name && tags.isEmpty() && text.isEmpty()) {
        m_values.report(row.index, name->column,
                        Tr::tr("It says “%1” beside a figure, which is not credited.").arg(name->text));
        return;
    }
    // A cell for the tag holds one safeguard unless it has several lines.
    if (!tags.isEmpty() && !tags.contains(u'\n') && credits.size() < 2) {
        addLayer(row, group, tags, text, credits.value(0), line);
        return;
    }
    const QStringList items = pairUp(row, group, tags.isEmpty() ? text : tags, credits);
    const QStringList texts = tags.isEmpty() ? items : itemsIn(text, false);
    for (qsizetype i = 0; i < items.size(); ++i) {
        addLayer(row, group, tags.isEmpty() ? QString() : items[i],
                 texts.size() == items.size() ? texts[i] : text, credits[i], line);
    }
}

RowParts::Name RowParts::nameOf(const QString& tag, const QString& text)
{
    if (const QString key = tag.isEmpty() ? tag : tagKey(tag); !key.isEmpty()) {
        return {tag.simplified(), text, key};
    }
    Name& name = m_names[text];
    if (name.identity.isEmpty() && !tagKey(text).isEmpty()) {
        const NamedSafeguard named = safeguardIn(text);
        name = {named.tag, named.description, named.tag.isEmpty() ? u'|' + tagKey(text) : tagKey(named.tag)};
    }
    return name;
}

void RowParts::addLayer(const SheetRow& row, const Group& group, const QString& tag, const QString& text,
                        Credit credit, Line& line)
{
    LayerLine& added =
        line.layers.emplace_back(LayerLine{.group = group.number, .receptor = group.meaning.receptor});
    Safeguard& safeguard = added.safeguard;
    Name name = nameOf(tag, text);
    safeguard.tag = std::move(name.tag);
    safeguard.description = std::move(name.description);
    added.identity = std::move(name.identity);
    if (added.identity.isEmpty()) {
        // Nothing says that two figures with no name are one safeguard, unless they are the same cause's for
        // two receptors.
        const QString slot =
            QStringList{{}, line.scenarioKey, line.causeKey, QString::number(group.number)}.join(u'|');
        const int count = ++m_unnamed[slot + line.category];
        added.identity = slot + u'|' + QString::number(count);
        const bool leftBlank = !cellOf(row, group, Role::LayerTag) && !cellOf(row, group, Role::LayerText) &&
                               (group.columns.value(Role::LayerTag) || group.columns.value(Role::LayerText));
        if (count > 1 && leftBlank && credit.status == LayerStatus::Credited) {
            m_values.report(row.index, group.columns.first->column,
                            Tr::tr("It is the cause's second figure with no safeguard's name, and may be the "
                                   "first one again, so it arrives undecided."));
            credit.status = LayerStatus::Undecided;
        }
        safeguard.description =
            joinFilled({group.title.isEmpty() ? Tr::tr("IPL") : group.title, line.scenario.number}, " ");
    }
    const QString type = textOf(row, group, Role::LayerType);
    safeguard.type =
        type.isEmpty() ? group.meaning.safeguard.value_or(SafeguardType::Other) : typeNamed(type);
    if (!type.isEmpty() && safeguard.type == SafeguardType::Other &&
        type.compare("other", Qt::CaseInsensitive) != 0) {
        safeguard.description = joinFilled({safeguard.description, type}, ". ");
    }
    safeguard.testIntervalYears =
        m_values.read(row.index, cellOf(row, group, Role::LayerInterval), Quantity::Years).value;
    if (const MappedColumn* interval = group.columns.value(Role::LayerInterval);
        safeguard.testIntervalYears && !textOf(row, group, Role::LayerInterval).back().isLetter()) {
        static const QRegularExpression unit(R"(\b(months?|days?|hours?|hrs?|h)\b)",
                                             QRegularExpression::CaseInsensitiveOption);
        const auto match = unit.match(interval->heading);
        *safeguard.testIntervalYears *=
            match.hasMatch() ? *parseNumber("1 " + match.captured(1), Quantity::Years).value : 1;
    }

    Layer& layer = added.layer;
    layer.status = objection(row, group, text, credit.pfd.has_value()).value_or(credit.status);
    layer.pfd = credit.pfd;
    layer.justification = textOf(row, group, Role::LayerBasis);
    layer.independent = yesOrNo(textOf(row, group, Role::LayerIndependent));
    layer.effective = yesOrNo(textOf(row, group, Role::LayerEffective));
    layer.auditable = yesOrNo(textOf(row, group, Role::LayerAuditable));
}

} // namespace lopa
