#pragma once

#include "core/schema/choices.h"
#include "core/text/error.h"
#include "core/text/tr.h"

/// Turns pointers to members into Field and ChildList descriptions. For the schema files alone.
namespace lopa::describe {

template <class T>
inline constexpr bool isOptional = false;
template <class T>
inline constexpr bool isOptional<std::optional<T>> = true;

Vote parseVote(const QString& text);

template <class T>
Value toValue(const T& member)
{
    if constexpr (isOptional<T>) {
        return member ? toValue(*member) : Value();
    } else if constexpr (std::is_same_v<T, Id>) {
        return member == Id::None ? Value() : Value(member);
    } else if constexpr (std::is_enum_v<T>) {
        return ChoiceIndex{static_cast<int>(member)};
    } else if constexpr (std::is_same_v<T, Allowance>) {
        return member.notApplicable ? Value(NotApplicable{}) : toValue(member.value);
    } else if constexpr (std::is_same_v<T, Vote>) {
        return member.text();
    } else if constexpr (std::is_same_v<T, int>) {
        return static_cast<double>(member);
    } else if constexpr (std::is_arithmetic_v<T>) {
        return member;
    } else if constexpr (std::is_same_v<T, QDate> || std::is_same_v<T, QDateTime>) {
        return member.isValid() ? Value(member) : Value();
    } else {
        return member.isEmpty() ? Value() : Value(member);
    }
}

template <class T>
T fromValue(const Value& value)
{
    if (isBlank(value)) {
        return T{};
    }
    if constexpr (isOptional<T>) {
        return fromValue<typename T::value_type>(value);
    } else if constexpr (std::is_enum_v<T> && !std::is_same_v<T, Id>) {
        return static_cast<T>(std::get<ChoiceIndex>(value).index);
    } else if constexpr (std::is_same_v<T, Allowance>) {
        return std::holds_alternative<double>(value) ? Allowance{std::get<double>(value), false}
                                                     : Allowance{{}, true};
    } else if constexpr (std::is_same_v<T, Vote>) {
        return parseVote(std::get<QString>(value));
    } else if constexpr (std::is_same_v<T, int>) {
        return static_cast<int>(std::get<double>(value));
    } else {
        return std::get<T>(value);
    }
}

template <class T>
void setKind(Field& field)
{
    field.mayBeBlank = std::is_same_v<T, Id> || !(std::is_arithmetic_v<T> || std::is_enum_v<T>);
    if constexpr (isOptional<T>) {
        setKind<typename T::value_type>(field);
        field.mayBeBlank = true;
    } else if constexpr (std::is_same_v<T, Id>) {
        field.kind = FieldKind::Ref;
    } else if constexpr (std::is_enum_v<T>) {
        field.kind = FieldKind::Choice;
        field.choices = &choicesOf<T>();
    } else if constexpr (std::is_same_v<T, bool>) {
        field.kind = FieldKind::Flag;
    } else if constexpr (std::is_arithmetic_v<T>) {
        field.kind = FieldKind::Number;
    } else if constexpr (std::is_same_v<T, Allowance>) {
        field.kind = FieldKind::Allowance;
    } else if constexpr (std::is_same_v<T, QStringList>) {
        field.kind = FieldKind::TextList;
    } else if constexpr (std::is_same_v<T, IdList>) {
        field.kind = FieldKind::RefList;
    } else if constexpr (std::is_same_v<T, QDate>) {
        field.kind = FieldKind::Date;
    } else if constexpr (std::is_same_v<T, QDateTime>) {
        field.kind = FieldKind::Time;
    }
}

template <auto member>
Field field(const char* key, const QString& label, const QString& help = {})
{
    using R = typename MemberOf<decltype(member)>::Owner;
    using T = typename MemberOf<decltype(member)>::Type;
    Field described;
    described.key = key;
    described.member = member;
    described.label = label;
    described.help = help;
    setKind<T>(described);
    described.get = [](const Record& record) { return toValue(static_cast<const R&>(record).*member); };
    described.set = [](Record& record, const Value& value) {
        static_cast<R&>(record).*member = fromValue<T>(value);
    };
    return described;
}

template <auto member>
Field prose(const char* key, const QString& label, const QString& help = {})
{
    Field described = field<member>(key, label, help);
    described.prose = true;
    return described;
}

template <auto member>
Field number(const char* key, const QString& label, Quantity quantity, const QString& help = {})
{
    Field described = field<member>(key, label, help);
    described.quantity = quantity;
    return described;
}

template <auto member, class To>
Field ref(const char* key, const QString& label, const QString& help = {})
{
    Field described = field<member>(key, label, help);
    described.target = &schemaOf<To>;
    return described;
}

/// A list that narrows what a record acts on.
template <auto member, class To>
Field limitedTo(const char* key, const QString& label, const QString& help = {})
{
    Field described = ref<member, To>(key, label, help);
    described.blankMeansAll = described.narrows = true;
    return described;
}

inline Field narrowing(Field described)
{
    described.narrows = true;
    return described;
}

inline Field subject(Field described)
{
    described.isSubject = true;
    return described;
}

inline Field internal(Field described)
{
    described.internal = true;
    return described;
}

inline Field required(Field described)
{
    described.required = true;
    described.mayBeBlank = false;
    return described;
}

template <auto member>
ChildList children(const char* key, bool keyed = false)
{
    using R = typename MemberOf<decltype(member)>::Owner;
    using Child = typename MemberOf<decltype(member)>::Type::value_type;
    ChildList list;
    list.key = key;
    list.member = member;
    list.schema = &schemaOf<Child>();
    list.keyed = keyed;
    list.size = [](const Record& owner) {
        return static_cast<int>((static_cast<const R&>(owner).*member).size());
    };
    list.at = [](const Record& owner, int i) -> const Record& {
        return (static_cast<const R&>(owner).*member).at(i);
    };
    list.edit = [](Record& owner, int i) -> Record& { return (static_cast<R&>(owner).*member).at(i); };
    list.reserve = [](Record& owner, int count) { (static_cast<R&>(owner).*member).reserve(count); };
    list.insert = [](Record& owner, int i) -> Record& {
        auto& records = static_cast<R&>(owner).*member;
        return *records.emplace(records.begin() + i);
    };
    list.remove = [](Record& owner, int i) {
        auto& records = static_cast<R&>(owner).*member;
        records.erase(records.begin() + i);
    };
    list.move = [](Record& owner, int from, int to) {
        auto& records = static_cast<R&>(owner).*member;
        Child moved = std::move(records.at(from));
        records.erase(records.begin() + from);
        records.insert(records.begin() + to, std::move(moved));
    };
    return list;
}

/// Completes a schema with what follows from its record's type.
template <class R>
Schema schema(Schema described)
{
    if constexpr (requires { R::table; }) {
        described.table = R::table;
    }
    for (int i = 0; i < std::ssize(described.fields); ++i) {
        if (const Field& each = described.fields[i]; each.kind == FieldKind::Number ||
                                                     each.kind == FieldKind::Allowance || each.required ||
                                                     each.target) {
            described.constrained.push_back(i);
        }
    }
    described.make = []() -> std::shared_ptr<Record> { return std::make_shared<R>(); };
    described.clone = [](const Record& record) -> std::shared_ptr<Record> {
        return std::make_shared<R>(static_cast<const R&>(record));
    };
    described.assign = [](Record& to, const Record& from) {
        static_cast<R&>(to) = static_cast<const R&>(from);
    };
    described.equal = [](const Record& a, const Record& b) {
        return static_cast<const R&>(a) == static_cast<const R&>(b);
    };
    return described;
}

} // namespace lopa::describe
