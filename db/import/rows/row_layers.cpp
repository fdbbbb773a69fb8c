#include "db/import/rows/row_layers.h"

#include "core/schema/names.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/rows/safeguard_text.h"

#include <QRegularExpression>

namespace lopa {

RowLayers::RowLayers(const Mapping& mapping, CellValues& values)
    : m_values(values), m_exported(mapping.first(Role::Rules) != nullptr)
{
    QSet<int> valued;
    for (const MappedColumn& column : mapping.columns) {
        if (isLayerValue(column.role)) {
            valued << column.group;
        } else if (column.role == Role::Notes) {
            m_remarks << column.column;
        }
    }
    if (valued.size() != 1) {
        m_remarks.clear();
    }
}

RowLayers::Credit RowLayers::creditIn(int row, const Cell& cell, const MappedColumn& column)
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

QList<RowLayers::Credit> RowLayers::creditsOf(const SheetRow& row, const PartColumns& group)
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
const QStringList& RowLayers::itemsIn(const QString& text, bool tagged)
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
QStringList RowLayers::pairUp(const SheetRow& row, const PartColumns& group, const QString& names,
                              QList<Credit>& credits)
{
    const bool valued = !group.figures.isEmpty();
    QStringList items = names.isEmpty() ? QStringList(credits.size(), QString()) : itemsIn(names, false);
    if (valued && items.size() > 1 && items.size() != credits.size()) {
        items = itemsIn(names, true);
    }
    const int column = group.first->column;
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

bool RowLayers::namesAResult(const QString& text)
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

QString RowLayers::denialOf(const SheetRow& row, const PartColumns& group, const QString& text) const
{
    static const QRegularExpression denial(R"(\b(no credit|not credited|not an ipl)\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    if (text.contains(u"no", Qt::CaseInsensitive) && text.contains(denial)) {
        return text;
    }
    QStringList remarks{textOf(row, group, Role::LayerBasis)};
    for (const int column : m_remarks) {
        remarks << row.textAt(column);
    }
    const auto found = std::ranges::find_if(remarks, [](const QString& remark) {
        return remark.contains(u' ') && statusNamed(remark) == LayerStatus::Excluded && !yesOrNo(remark);
    });
    return found == remarks.end() ? QString() : *found;
}

std::optional<LayerStatus> RowLayers::objection(const SheetRow& row, const PartColumns& group,
                                                const QString& text, bool valued)
{
    static const QRegularExpression proposed(
        R"(^(proposed|recommended|suggested|future)\b|^(new|planned)\s*:|\((proposed|recommended|planned|future|new)\)|to be (installed|added|fitted))",
        QRegularExpression::CaseInsensitiveOption);
    if (const MappedColumn* column = group.of(Role::LayerStatus)) {
        const QString said = textOf(row, group, Role::LayerStatus);
        // The E of "Existing/Proposed".
        auto status = column->meaning.has(Term::Fitted) && sameTag(said, u"e") ? LayerStatus::Credited
                                                                               : statusNamed(said);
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
    if (valued && isStruck(row, group, m_values)) {
        return LayerStatus::Undecided;
    }
    if (m_exported || !valued) {
        return std::nullopt;
    }
    if (const auto status = statusNamed(textOf(row, group, Role::LayerType));
        status && status != LayerStatus::Credited) {
        return status;
    }
    if (const QString denial = denialOf(row, group, text); !denial.isEmpty()) {
        m_values.report(row.index, group.first->column,
                        Tr::tr("It has a figure, but the row says “%1”, so it arrives undecided.")
                            .arg(shortened(denial)));
        return LayerStatus::Undecided;
    }
    if (text.contains(proposed)) {
        m_values.report(
            row.index, group.first->column,
            Tr::tr("“%1” seems not to be installed yet, so it arrives undecided.").arg(shortened(text)));
        return LayerStatus::Undecided;
    }
    return std::nullopt;
}

void RowLayers::read(const SheetRow& row, const PartColumns& group, bool sameCause, Line& line)
{
    const Cell* name = cellOf(row, group, Role::LayerTag) ? cellOf(row, group, Role::LayerTag)
                                                          : cellOf(row, group, Role::LayerText);
    const QString tags = textOf(row, group, Role::LayerTag);
    const QString text = textOf(row, group, Role::LayerText);
    const bool figureRead =
        sameCause && std::ranges::any_of(group.figures, [&row](const MappedColumn* figure) {
            const Cell* cell = row.at(figure->column);
            return cell && cell->fromAbove && !cell->fromLeft;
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

RowLayers::Name RowLayers::nameOf(const QString& tag, const QString& text)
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

void RowLayers::addLayer(const SheetRow& row, const PartColumns& group, const QString& tag,
                         const QString& text, Credit credit, Line& line)
{
    LayerLine& added = line.layers.emplace_back(LayerLine{.group = group.number});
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
        const int count = ++m_unnamed[slot + line.category + u'|' + group.meaning.receptor];
        added.identity = slot + u'|' + QString::number(count);
        const bool leftBlank = !cellOf(row, group, Role::LayerTag) && !cellOf(row, group, Role::LayerText) &&
                               (group.of(Role::LayerTag) || group.of(Role::LayerText));
        if (count > 1 && leftBlank && credit.status == LayerStatus::Credited) {
            m_values.report(row.index, group.first->column,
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
    if (const MappedColumn* interval = group.of(Role::LayerInterval);
        safeguard.testIntervalYears && !textOf(row, group, Role::LayerInterval).back().isLetter()) {
        static const QRegularExpression unit(R"(\b(months?|days?|hours?|hrs?|h)\b)",
                                             QRegularExpression::CaseInsensitiveOption);
        const auto match = unit.match(interval->heading);
        *safeguard.testIntervalYears *=
            match.hasMatch() ? *parseNumber("1 " + match.captured(1), Quantity::Years).value : 1;
    }

    const auto scope = scopeOf(row, group, Role::LayerScope, m_values);
    added.receptor = scope.value_or(QString());
    credit.status = scope ? credit.status : LayerStatus::Undecided;
    Layer& layer = added.layer;
    layer.status = objection(row, group, text, credit.pfd.has_value()).value_or(credit.status);
    layer.pfd = credit.pfd;
    added.onlyListed = group.figures.isEmpty() && !credit.pfd && layer.status == LayerStatus::Undecided &&
                       !group.of(Role::LayerStatus);
    layer.justification = textOf(row, group, Role::LayerBasis);
    layer.independent = yesOrNo(textOf(row, group, Role::LayerIndependent));
    layer.effective = yesOrNo(textOf(row, group, Role::LayerEffective));
    layer.auditable = yesOrNo(textOf(row, group, Role::LayerAuditable));
}

} // namespace lopa
