#include "db/import/rows/row_layers.h"

#include "core/schema/names.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/rows/safeguard_text.h"

#include "db/import/mapping/understanding.h"
#include "db/import/words/figure_text.h"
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
    const Given pfd = m_values.factor(row, &cell, column);
    if (!pfd.value) {
        return {};
    }
    return *pfd.value < 1 ? Credit{LayerStatus::Credited, pfd.value, pfd.origin}
                          : Credit{LayerStatus::Excluded};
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
        // Words beside a figure name its safeguards, but only where no other cell does.
        if (const FigureAndWords both = group.of(Role::LayerText) || group.of(Role::LayerTag)
                                            ? FigureAndWords()
                                            : figureBeforeWords(cell->text);
            !both.figure.isEmpty()) {
            credits << creditIn(
                row.index, {.text = both.figure, .column = cell->column, .struck = cell->struck}, *figure);
            credits.back().words = both.words;
            if (const auto doubt = doubtOfName(both.words); doubt && credits.back().pfd) {
                m_values.doubt(Guess::Remark, cell->column);
            }
        } else if (!cell->text.contains(u'\n') && !cell->text.contains(u';')) {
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
    const bool unvalued = credits.isEmpty();
    QStringList items =
        names.isEmpty() ? QStringList(credits.size(), credits.value(0).words) : itemsIn(names, false);
    const bool ownFigures =
        unvalued && std::ranges::all_of(items, [](QString item) { return !takePfd(item).isEmpty(); });
    if (!group.figures.isEmpty() && !ownFigures && items.size() > 1 && items.size() != credits.size()) {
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
    for (qsizetype i = 0; i < items.size(); ++i) {
        // Where the name and the figure's own column both give one, the weaker counts.
        const QString pfd =
            items[i].isEmpty() || (items[i].back().isLetter()) ? QString() : takePfd(items[i]);
        const Credit inName =
            pfd.isEmpty() ? Credit()
                          : creditIn(row.index, {.text = pfd, .column = column}, {.role = Role::LayerPfd});
        if (!pfd.isEmpty() && (unvalued || (credits[i].pfd && inName.pfd.value_or(1) > *credits[i].pfd))) {
            credits[i] = inName;
        }
    }
    return items;
}

NameSays RowLayers::saidBy(const QString& text)
{
    if (text.isEmpty() || m_exported) {
        return NameSays::Nothing;
    }
    // The same few descriptions follow thousands of tags.
    const Name name = nameOf({}, text);
    const std::pair key(name.description, !name.tag.isEmpty());
    const auto known = m_said.constFind(key);
    return known != m_said.cend()
               ? *known
               : *m_said.insert(key, whatNameSays(QString(key.first).remove(name.tag), key.second));
}

QString RowLayers::denialOf(const SheetRow& row, const PartColumns& group) const
{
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
    if (valued && (isWithheld(group.of(Role::LayerText)) || isWithheld(group.of(Role::LayerTag)) ||
                   (!group.figures.isEmpty() && std::ranges::all_of(group.figures, isWithheld)))) {
        return LayerStatus::Undecided;
    }
    if (m_exported || !valued) {
        return std::nullopt;
    }
    if (const auto status = statusNamed(textOf(row, group, Role::LayerType));
        status && status != LayerStatus::Credited) {
        return status;
    }
    if (const QString denial = denialOf(row, group); !denial.isEmpty()) {
        m_values.report(row.index, group.first->column,
                        Tr::tr("It has a figure, but the row says “%1”, so it arrives undecided.")
                            .arg(shortened(denial)));
        return LayerStatus::Undecided;
    }
    const NameSays said = std::max(saidBy(text), saidBy(textOf(row, group, Role::LayerTag)));
    if (said >= NameSays::NoCredit) {
        m_values.report(row.index, group.first->column,
                        Tr::tr("By its name, “%1” is not in place or is no IPL, so it arrives undecided.")
                            .arg(shortened(text.isEmpty() ? textOf(row, group, Role::LayerTag) : text)));
        return LayerStatus::Undecided;
    }
    if (said == NameSays::Unclear) {
        m_values.doubt(Guess::Remark, group.first->column);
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
    if (credited && name && saidBy(name->text) == NameSays::Result) {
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
        // "IPL-1" may only count the layers of its scenario, so its words say which safeguard it is.
        const bool ordinal = !text.isEmpty() && !m_exported && onlyCounts(tag);
        return {tag.simplified(), text, ordinal ? key + u'|' + tagKey(text) : key};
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
    LayerLine& added = line.layers.emplace_back(
        LayerLine{.group = group.number, .column = group.figures.value(0, group.first)->column});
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
    if (safeguard.testIntervalYears && !statesItsUnit(textOf(row, group, Role::LayerInterval))) {
        *safeguard.testIntervalYears *= group.of(Role::LayerInterval)->meaning.unit.years.value_or(1);
    }
    const auto scope = scopeOf(row, group, Role::LayerScope, m_values);
    added.receptor = scope.value_or(QString());
    credit.status = scope ? credit.status : LayerStatus::Undecided;
    Layer& layer = added.layer;
    layer.status = objection(row, group, text, credit.pfd.has_value()).value_or(credit.status);
    layer.pfd = credit.pfd;
    layer.importedFrom = credit.origin;
    added.onlyListed = group.figures.isEmpty() && !credit.pfd && layer.status == LayerStatus::Undecided &&
                       !group.of(Role::LayerStatus);
    layer.justification = textOf(row, group, Role::LayerBasis);
    readAnswers(row, group, layer);
}

void RowLayers::readAnswers(const SheetRow& row, const PartColumns& group, Layer& layer)
{
    for (const auto& [role, criterion] : {std::pair(Role::LayerIndependent, &Layer::independent),
                                          std::pair(Role::LayerEffective, &Layer::effective),
                                          std::pair(Role::LayerAuditable, &Layer::auditable)}) {
        const QString said = textOf(row, group, role);
        layer.*criterion = yesOrNo(said);
        if (!said.isEmpty() && !(layer.*criterion) && layer.credited()) {
            m_values.doubt(Guess::Answer, group.of(role)->column);
        }
    }
}

} // namespace lopa
