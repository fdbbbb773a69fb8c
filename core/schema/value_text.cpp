#include "core/schema/value_text.h"

#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/walk.h"
#include "core/text/dates.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QRegularExpression>

namespace lopa {
namespace {

ParsedValue parseNumeric(const Field& field, const QString& text)
{
    if (field.kind == FieldKind::Allowance && saysNotApplicable(text)) {
        return {NotApplicable{}, {}};
    }
    if (const auto worst = field.quantity == Quantity::Pfd ? worstPfdOfSil(text) : std::nullopt) {
        return {*worst, Tr::tr("%1 is taken as the worst PFD of its band, %2.")
                            .arg(text.toUpper(), statedScientific(*worst))};
    }
    const ParsedNumber parsed = parseNumber(text, field.quantity);
    if (parsed.value) {
        return {*parsed.value, parsed.note};
    }
    // In an editor, quietly emptying the cell would lose the value that was there.
    if (!parsed.note.isEmpty()) {
        throw Error(parsed.note);
    }
    return {};
}

Value parseChoice(const Field& field, const QString& text)
{
    if (const auto choice = choiceByText(*field.choices, text)) {
        return *choice;
    }

    throw Error(Tr::tr("“%1” is not one of: %2.").arg(shortened(text), labelsOf(*field.choices).join(", ")));
}

Id parseRef(const Study& study, const Schema& target, const QString& name)
{
    if (const Id id = idByName(study, target, name); id != Id::None) {
        return id;
    }
    if (target.table == Table::Receptors) {
        QList<Choice> receptors;
        for (const Receptor& receptor : study.all<Receptor>()) {
            receptors.append({receptor.key, receptor.title()});
        }
        if (const auto choice = choiceByText(receptors, name)) {
            return study.list(Table::Receptors).ids().at(choice->index);
        }
    }
    throw unknownName(target, name);
}

Value parseRefs(const Study& study, const Field& field, const QString& text)
{
    const Schema& target = field.target();
    if (text.compare(Tr::tr("All"), Qt::CaseInsensitive) == 0 && idByName(study, target, text) == Id::None) {
        if (field.blankMeansAll) {
            return {};
        }
        if (target.table == Table::Team) {
            return study.list(Table::Team).ids();
        }
    }
    IdList ids;
    for (const QString& name : splitList(text)) {
        if (const Id id = parseRef(study, target, name); !ids.contains(id)) {
            ids << id;
        }
    }
    return ids;
}

ParsedValue parseFilled(const Study& study, const Field& field, const QString& text)
{
    switch (field.kind) {
    case FieldKind::Number:
    case FieldKind::Allowance:
        return parseNumeric(field, text);
    case FieldKind::TextList:
        return {splitList(text), {}};
    case FieldKind::Flag:
        return {parseFlag(text), {}};
    case FieldKind::Choice:
        return {parseChoice(field, text), {}};
    case FieldKind::Date:
        return {parseDate(text), {}};
    case FieldKind::Time:
        return {parseSiteTime(text), {}};
    case FieldKind::Ref:
        return {parseRef(study, field.target(), text), {}};
    case FieldKind::RefList:
        return {parseRefs(study, field, text), {}};
    case FieldKind::Text:
        break;
    }
    return {field.prose ? text : text.simplified(), {}};
}

} // namespace

QString editText(const Study& study, const Field& field, const Value& value)
{
    if (isBlank(value)) {
        return {};
    }
    switch (field.kind) {
    case FieldKind::Number:
    case FieldKind::Allowance:
        return std::holds_alternative<double>(value) ? exactText(std::get<double>(value)) : QString("NA");
    case FieldKind::TextList:
        return joinList(std::get<QStringList>(value));
    case FieldKind::Flag:
        return std::get<bool>(value) ? Tr::tr("Yes") : Tr::tr("No");
    case FieldKind::Choice:
        return field.choices->at(std::get<ChoiceIndex>(value).index).label;
    case FieldKind::Date:
        return std::get<QDate>(value).toString(Qt::ISODate);
    case FieldKind::Time:
        return siteTimeText(std::get<QDateTime>(value));
    case FieldKind::Ref:
        return nameOf(study, field.target(), std::get<Id>(value));
    case FieldKind::RefList:
        return joinList(namesOf(study, field.target(), std::get<IdList>(value)));
    case FieldKind::Text:
        break;
    }
    return std::get<QString>(value);
}

QString displayText(const Study& study, const Field& field, const Value& value)
{
    if (const auto* number = std::get_if<double>(&value)) {
        return quantityText(*number, field.quantity);
    }
    if (const auto* text = std::get_if<QString>(&value); text && field.picture) {
        return Tr::tr("A picture of %1 bytes").arg(text->size() * 3 / 4);
    }
    if (std::holds_alternative<QDateTime>(value)) {
        return editText(study, field, value).replace(u'T', u' ');
    }
    if (isBlank(value) && field.blankMeansAll) {
        return Tr::tr("All");
    }
    if (field.target && field.target().table == Table::Receptors) {
        QStringList titles;
        for (const Id id : idsIn(value)) {
            titles << study.get<Receptor>(id).title();
        }
        return titles.join(", ");
    }
    return editText(study, field, value);
}

ParsedValue parseValue(const Study& study, const Field& field, const QString& text)
{
    const QString trimmed = text.trimmed();
    ParsedValue parsed = trimmed.isEmpty() ? ParsedValue() : parseFilled(study, field, trimmed);
    if (!isBlank(parsed.value) || field.mayBeBlank) {
        return parsed;
    }
    if (field.kind == FieldKind::Flag) {
        return {false, {}};
    }
    throw Error(Tr::tr("“%1” cannot be blank.").arg(field.label));
}

bool parseFlag(const QString& text)
{
    const QString word = text.trimmed().toLower();
    if (QStringList{Tr::tr("Yes").toLower(), "y", "true", "1", "✓"}.contains(word)) {
        return true;
    }
    if (QStringList{Tr::tr("No").toLower(), "n", "false", "0", "✗"}.contains(word)) {
        return false;
    }
    throw Error(Tr::tr("“%1” is neither yes nor no.").arg(shortened(text)));
}

QStringList splitList(const QString& text)
{
    static const QRegularExpression item(R"re(\s*(?:"((?:[^"]|"")*)"\s*(?=[,;\n]|$)|([^,;\n]+)))re");
    QStringList items;
    for (auto matches = item.globalMatch(text); matches.hasNext();) {
        const auto match = matches.next();
        items << match.captured(1).replace("\"\"", "\"") + match.captured(2).trimmed();
    }
    items.removeAll(QString());
    return items;
}

QString joinList(const QStringList& items)
{
    static const QRegularExpression special(R"([,;\n"])");
    QStringList written;
    for (QString item : items) {
        written << (item.contains(special) ? u'"' + item.replace("\"", "\"\"") + u'"' : item);
    }
    return written.join(", ");
}

QString enablerBrief(const Enabler& enabler, const QString& words)
{
    const QString name = joinFilled({labelOf(enabler.kind), words}, ", ");
    return enabler.value ? name + u' ' + exactText(*enabler.value) : name;
}

QString limitedToText(const Study& study, const IdList& receptors)
{
    return receptors.isEmpty()
               ? QString()
               : Tr::tr("%1 only").arg(displayText(study, fieldOf<&Layer::receptors>(), receptors));
}

std::optional<double> worstPfdOfSil(const QString& text)
{
    static const QRegularExpression sil(R"(^\s*sil[ -]?([1-4])\s*$)",
                                        QRegularExpression::CaseInsensitiveOption);
    static constexpr std::array worst{1e-1, 1e-2, 1e-3, 1e-4};
    const auto match = sil.match(text);
    return match.hasMatch() ? std::optional(worst.at(match.captured(1).toInt() - 1)) : std::nullopt;
}

} // namespace lopa
