#pragma once

#include "core/schema/member.h"
#include "core/study/study.h"

#include <QDateTime>

#include <string_view>
#include <variant>

namespace lopa {

// Each record's fields are described once, here. JSON, SQL, grids, the clipboard, find and replace
// and the history all work from these descriptions.

struct NotApplicable {
    bool operator==(const NotApplicable&) const = default;
};

struct ChoiceIndex {
    int index = 0;
    bool operator==(const ChoiceIndex&) const = default;
};

/// A field's value on its way between a record and the outside. Blank is std::monostate.
using Value = std::variant<std::monostate, bool, double, QString, QStringList, QDate, QDateTime, ChoiceIndex,
                           NotApplicable, Id, IdList>;

inline bool isBlank(const Value& value)
{
    return std::holds_alternative<std::monostate>(value);
}

enum class FieldKind : std::uint8_t {
    Text,
    TextList,
    Number,
    Allowance,
    Flag,
    Choice,
    Date,
    Time,
    Ref,
    RefList
};

struct Choice {
    QString key;
    QString label;
};

struct Schema;

struct Field {
    std::string_view key; ///< the JSON key; a dot nests it in an object
    RecordMember member;
    QString label;
    QString help;
    FieldKind kind = FieldKind::Text;
    Quantity quantity = Quantity::Signed;
    const QList<Choice>* choices = nullptr;
    const Schema& (*target)() = nullptr;
    bool mayBeBlank = true;
    bool required = false; ///< a file must state it
    bool prose = false;    ///< text that may run to several lines
    bool picture = false;  ///< text that is a PNG in base 64
    bool blankMeansAll = false;
    bool internal = false;  ///< the program alone sets it
    bool narrows = false;   ///< without it the record would claim more, so losing it withdraws the record
    bool isSubject = false; ///< the record goes when the one that it refers to does

    Value (*get)(const Record&) = nullptr;
    void (*set)(Record&, const Value&) = nullptr;

    QString name() const { return QString::fromLatin1(key.data(), static_cast<qsizetype>(key.size())); }
    bool isList() const { return kind == FieldKind::TextList || kind == FieldKind::RefList; }
};

/// Records nested in another, such as a scenario's causes.
struct ChildList {
    const char* key = nullptr;
    RecordMember member;
    const Schema* schema = nullptr;
    bool keyed = false; ///< in JSON an object, from each child's first field to its second

    int (*size)(const Record&) = nullptr;
    const Record& (*at)(const Record&, int) = nullptr;
    Record& (*edit)(Record&, int) = nullptr;
    void (*reserve)(Record&, int count) = nullptr;
    Record& (*insert)(Record&, int) = nullptr;
    void (*remove)(Record&, int) = nullptr;
    void (*move)(Record&, int from, int to) = nullptr;
};

/// How a record's first field tells it from its siblings.
enum class Naming : std::uint8_t {
    None,
    Exact,
    Tag, ///< regardless of case, spaces, hyphens and underscores
};

struct Schema {
    const char* name = nullptr; ///< the SQL table
    const char* key = nullptr;  ///< the JSON key, for a top-level table
    QString noun;
    std::optional<Table> table;
    Naming naming = Naming::None;
    std::vector<Field> fields;
    std::vector<ChildList> children;

    /// Throws Error if the fields contradict each other.
    void (*check)(const Record&) = nullptr;
    /// Takes away the record's credit, when the last thing that it was limited to is deleted.
    void (*withdraw)(Record&) = nullptr;

    /// The places of the fields that can hold what is not valid: numbers, references and the required.
    std::vector<int> constrained;

    std::shared_ptr<Record> (*make)() = nullptr;
    std::shared_ptr<Record> (*clone)(const Record&) = nullptr;
    void (*assign)(Record& to, const Record& from) = nullptr;
    bool (*equal)(const Record&, const Record&) = nullptr;

    const Field& field(RecordMember member) const;
    const ChildList& childList(RecordMember member) const;
    /// In JSON it is just its one list.
    bool isOnlyAList() const { return fields.empty(); }
    bool single() const { return table == Table::About || table == Table::Rules || table == Table::Report; }
};

// Only declared, so that a new field of one rebuilds just the files that use it.
struct Comment;
struct Device;
struct HazopRow;
struct Impairment;
struct LibraryEntry;
struct LoggedTest;
struct Meeting;
struct Member;
struct ParkedItem;
struct PlantEvent;
struct Population;
struct Recommendation;
struct Reference;
struct Remark;
struct TestRecord;
struct WaivedSeverity;
struct Waiver;

template <class R>
const Schema& schemaOf();

template <>
const Schema& schemaOf<About>();
template <>
const Schema& schemaOf<Rules>();
template <>
const Schema& schemaOf<MostCap>();
template <>
const Schema& schemaOf<Receptor>();
template <>
const Schema& schemaOf<Level>();
template <>
const Schema& schemaOf<LibraryEntry>();
template <>
const Schema& schemaOf<Initiator>();
template <>
const Schema& schemaOf<Safeguard>();
template <>
const Schema& schemaOf<Subsystem>();
template <>
const Schema& schemaOf<Element>();
template <>
const Schema& schemaOf<Channel>();
template <>
const Schema& schemaOf<Clause>();
template <>
const Schema& schemaOf<Scenario>();
template <>
const Schema& schemaOf<Severity>();
template <>
const Schema& schemaOf<Target>();
template <>
const Schema& schemaOf<ImportDoubt>();
template <>
const Schema& schemaOf<Cause>();
template <>
const Schema& schemaOf<Enabler>();
template <>
const Schema& schemaOf<Layer>();
template <>
const Schema& schemaOf<Recommendation>();
template <>
const Schema& schemaOf<Impairment>();
template <>
const Schema& schemaOf<LoggedTest>();
template <>
const Schema& schemaOf<PlantEvent>();
template <>
const Schema& schemaOf<ScreeningClass>();
template <>
const Schema& schemaOf<ScreeningPath>();
template <>
const Schema& schemaOf<HazopRow>();
template <>
const Schema& schemaOf<ReportChoices>();
template <>
const Schema& schemaOf<Member>();
template <>
const Schema& schemaOf<Meeting>();
template <>
const Schema& schemaOf<Reference>();
template <>
const Schema& schemaOf<ParkedItem>();
template <>
const Schema& schemaOf<RuleOff>();
template <>
const Schema& schemaOf<WaivedSeverity>();
template <>
const Schema& schemaOf<Waiver>();
template <>
const Schema& schemaOf<Remark>();
template <>
const Schema& schemaOf<Comment>();
template <>
const Schema& schemaOf<Device>();
template <>
const Schema& schemaOf<TestRecord>();
template <>
const Schema& schemaOf<Population>();

/// For a member that the record declares itself. An inherited one is asked of its schema.
template <auto member>
const Field& fieldOf()
{
    static const Field& found = schemaOf<typename MemberOf<decltype(member)>::Owner>().field(member);
    return found;
}

/// The schemas of the top-level tables, in the order of Table.
const std::array<const Schema*, tableCount>& tableSchemas();

inline const Schema& schemaOf(Table table)
{
    return *tableSchemas().at(static_cast<size_t>(table));
}

/// Whether two studies hold the same records, ids included, in the same order.
bool operator==(const Study& a, const Study& b);

} // namespace lopa
