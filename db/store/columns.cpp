#include "db/store/columns.h"

#include "core/schema/choices.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/utf8.h"
#include "core/text/words.h"

namespace lopa {
namespace {

bool isInteger(const Stored& stored)
{
    return stored.type == Stored::Type::Integer;
}

Error wrongType(const Stored& stored, const QString& expected)
{
    const QString found =
        stored.type == Stored::Type::Text ? QString::fromUtf8(stored.text) : QString::number(stored.real);
    return Error(
        Tr::tr("Expected %1, but found “%2”.")
            .arg(expected, stored.type == Stored::Type::Blob ? Tr::tr("binary data") : shortened(found)));
}

} // namespace

QString columnOf(const Field& field)
{
    if (field.key == "id") {
        return "code";
    }
    if (field.kind == FieldKind::Ref) {
        return field.key == "tag" ? ownerColumnOf(field.target()) : field.name() + "_id";
    }
    return field.name().replace(u'.', u'_');
}

QString listTableOf(const Schema& schema, const Field& field)
{
    return QString(schema.name) + u'_' + field.name();
}

QString ownerColumnOf(const Schema& schema)
{
    return QString(schema.name) + "_id";
}

QString columnList(const Schema& schema)
{
    QString columns;
    // Brackets, because SQLite reads a missing column in double quotes as text.
    for (const Field& field : schema.fields) {
        if (!field.isList()) {
            columns += ", [" + columnOf(field) + u']';
        }
    }
    return columns;
}

QVariant toSql(Id id)
{
    return id == Id::None ? QVariant() : QVariant(static_cast<qint64>(id));
}

QVariant toSql(const Field& field, const Value& value)
{
    if (isBlank(value)) {
        return {};
    }
    if (const auto* number = std::get_if<double>(&value)) {
        return *number;
    }
    switch (field.kind) {
    case FieldKind::Allowance:
        return QString("NA");
    case FieldKind::Flag:
        return std::get<bool>(value) ? 1 : 0;
    case FieldKind::Choice:
        return field.choices->at(std::get<ChoiceIndex>(value).index).key;
    case FieldKind::Date:
        return std::get<QDate>(value).toString(Qt::ISODate);
    case FieldKind::Time:
        return siteTimeText(std::get<QDateTime>(value));
    case FieldKind::Ref:
        return toSql(std::get<Id>(value));
    default:
        return std::get<QString>(value);
    }
}

Id idFromSql(const Stored& stored)
{
    constexpr qint64 largestId = qint64{1} << 53;
    if (!isInteger(stored) || stored.integer <= 0 || stored.integer > largestId) {
        throw wrongType(stored, Tr::tr("an id"));
    }
    return Id{stored.integer};
}

double numberFromSql(const Stored& stored)
{
    if (stored.type != Stored::Type::Real && !isInteger(stored)) {
        throw wrongType(stored, Tr::tr("a number"));
    }
    return stored.real;
}

QString textFromSql(const Stored& stored)
{
    if (stored.type != Stored::Type::Text && stored.type != Stored::Type::Null) {
        throw wrongType(stored, Tr::tr("text"));
    }
    return wholeUtf8(stored.text);
}

Value fromSql(const Field& field, const Stored& stored)
{
    switch (field.kind) {
    case FieldKind::Allowance:
        if (stored.text == "NA") {
            return NotApplicable{};
        }
        [[fallthrough]];
    case FieldKind::Number:
        checkRange(numberFromSql(stored), field.quantity);
        return stored.real;
    case FieldKind::Flag:
        if (!isInteger(stored) || stored.integer < 0 || stored.integer > 1) {
            throw wrongType(stored, Tr::tr("0 or 1"));
        }
        return stored.integer == 1;
    case FieldKind::Choice:
        return choiceByKey(*field.choices, textFromSql(stored));
    case FieldKind::Date:
        return parseDate(textFromSql(stored));
    case FieldKind::Time:
        return parseSiteTime(textFromSql(stored));
    case FieldKind::Ref:
    case FieldKind::RefList:
        return idFromSql(stored);
    case FieldKind::Text:
    case FieldKind::TextList:
        break;
    }
    return textFromSql(stored);
}

} // namespace lopa
