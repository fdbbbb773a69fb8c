#include "db/formats/json/study_json.h"

#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/validation.h"
#include "core/text/dates.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/json.h"
#include "db/io/file_io.h"

namespace lopa {
namespace {

/// The way to the value being read. It is spelled out only for a message.
struct Place {
    const Place* outer = nullptr;
    std::string_view key;
    int index = -1;
    QString name;

    QString text() const
    {
        const std::string own(key);
        const QString step = index < 0 ? QString::fromStdString(own) : placeStep(own.c_str(), index, name);
        return outer ? outer->text() + u'.' + step : step;
    }
};

template <class Read>
void at(const Place& place, const Read& read)
{
    try {
        read();
    } catch (const Error& error) {
        throw error.at(place.text());
    }
}

void expectList(const Json& json, const Place& place)
{
    if (!json.is_array()) {
        at(place, [&] { expectType(false, Tr::tr("a list"), json); });
    }
}

void expectObject(const Json& json, const Place& place)
{
    if (!json.is_object()) {
        at(place, [&] { expectType(false, Tr::tr("an object"), json); });
    }
}

const Json* member(const Json& object, const char* key)
{
    const auto found = object.find(key);
    return found == object.end() || found->is_null() ? nullptr : &*found;
}

QString textIn(const Json& object, const char* key)
{
    expectType(object.is_object(), Tr::tr("an object"), object);
    const Json* value = member(object, key);
    return value ? textOf(*value) : QString();
}

void checkHeading(const Json& root, bool orLibrary)
{
    const Json* format = root.is_object() ? member(root, "format") : nullptr;
    if (!format || (*format != "lopa-study" && !(orLibrary && *format == "lopa-library"))) {
        throw Error(Tr::tr("format: This is not a LOPA Workbench study, whose “format” is “lopa-study”."));
    }
    const Json* version = member(root, "version");
    if (!version || !version->is_number() || *version < 1) {
        throw Error(Tr::tr("version: It must be the number %1.").arg(jsonFormatVersion));
    }
    if (*version != jsonFormatVersion) {
        throw Error(Tr::tr("version: The file has format version %1, and this program reads version %2. It "
                           "needs a newer release.")
                        .arg(QString::fromStdString(version->dump()))
                        .arg(jsonFormatVersion));
    }
}

/// Only a snapshot's heading is checked here. It is validated when its revision is opened.
QList<Revision> readRevisions(const Json& json)
{
    expectList(json, {.key = "revisions"});
    QList<Revision> revisions;
    for (const Json& item : json) {
        at({nullptr, "revisions", static_cast<int>(revisions.size())}, [&] {
            const QString name = textIn(item, "name");
            if (name.trimmed().isEmpty() || !member(item, "study") ||
                std::ranges::find(revisions, name, &Revision::name) != revisions.end()) {
                throw Error(Tr::tr("A revision needs a “name” of its own, and its “study”."));
            }
            at({.key = "study"}, [&] { checkHeading(item.at("study"), false); });
            revisions.append({name, textIn(item, "reason"), textIn(item, "approvers"), textIn(item, "author"),
                              parseSiteTime(textIn(item, "time")), jsonBytes(item.at("study"))});
        });
    }
    return revisions;
}

class Reader {
public:
    explicit Reader(QStringList& warnings) : m_warnings(warnings) {}

    void readTable(const Schema& schema, const Json& json)
    {
        RecordList& records = file.study.list(*schema.table);
        const Place whole{.key = schema.key};
        if (schema.single()) {
            const auto record = schema.clone(*records.at(0));
            readRecord(schema, *record, json, whole);
            records.replace(record);
            return;
        }
        expectList(json, whole);
        // Names first, since a record may refer to a later one of its own table.
        std::vector<std::pair<std::shared_ptr<Record>, QString>> made;
        for (const Json& item : json) {
            auto& [record, name] = made.emplace_back(schema.make(), QString());
            record->id = file.study.newId();
            const Json* key = schema.naming != Naming::None && item.is_object()
                                  ? member(item, schema.fields.front().key.data())
                                  : nullptr;
            if (key && key->is_string()) {
                name = textOf(*key);
                m_ids[&schema].insert(nameKey(schema, name), record->id);
            }
        }
        for (int i = 0; i < std::ssize(made); ++i) {
            const Json& item = json[i];
            const Place place{nullptr, schema.key, i, made[i].second};
            if (item.is_object() && (schema.table == Table::Impairments || schema.table == Table::TestLog ||
                                     (schema.table == Table::Waivers && member(item, "tag")))) {
                readRecord(schema, *made[i].first, withEquipmentSorted(item, place), place);
            } else {
                readRecord(schema, *made[i].first, item, place);
            }
            records.append(made[i].first);
        }
    }

    void readHistory(const Json& json)
    {
        expectList(json, {.key = "history"});
        for (const Json& item : json) {
            const Place place{nullptr, "history", static_cast<int>(file.history.size())};
            at(place, [&] { file.history << historyEntry(item); });
            warnOfKeysBut({"time", "author", "action", "changes"}, item, &place);
            for (int i = 0; i < std::ssize(file.history.back().differences); ++i) {
                const Place inner{&place, "changes", i};
                warnOfKeysBut({"scenario", "record", "field", "old", "new"}, item.at("changes").at(i),
                              &inner);
            }
        }
    }

    void warnOfKeysBut(const std::vector<std::string_view>& known, const Json& object, const Place* outer)
    {
        for (const auto& item : object.items()) {
            if (std::ranges::find(known, item.key()) == known.end()) {
                warnOfUnknown({outer, item.key()});
            }
        }
    }

    void warnOfUnknown(const Place& place)
    {
        constexpr int mostWarnings = 20;
        if (++m_unknownKeys <= mostWarnings) {
            m_warnings << Tr::tr("%1: This key is unknown, and is left out.").arg(place.text());
        } else if (m_unknownKeys == mostWarnings + 1) {
            m_warnings << Tr::tr("There are more unknown keys.");
        }
    }

    StudyFile file;

private:
    Id idOf(const Schema& target, const QString& name) const
    {
        const Id id = target.table ? m_ids.value(&target).value(nameKey(target, name))
                                   : idByName(file.study, target, name);
        if (id == Id::None) {
            throw unknownName(target, name);
        }
        return id;
    }

    /// The `tag` of an impairment, a test or a waiver names a safeguard or, failing that, an initiator;
    /// `initiator` settles a tag in both.
    Json withEquipmentSorted(Json item, const Place& place) const
    {
        if (!member(item, "tag")) {
            throw Error(Tr::tr("The key “tag” is missing.")).at(place.text());
        }
        const Json tag = item.at("tag");
        const auto names = [&](const Schema& schema) {
            return tag.is_string() && m_ids.value(&schema).contains(tagKey(textOf(tag)));
        };
        if (!member(item, "initiator") && !names(schemaOf<Safeguard>()) && names(schemaOf<Initiator>())) {
            item["initiator"] = tag;
        }
        if (const Json* initiator = member(item, "initiator")) {
            at(place, [&] {
                if (!sameTag(textOf(*initiator), textOf(tag))) {
                    throw Error(Tr::tr("Its “tag” and its “initiator” name different equipment."));
                }
            });
            item.erase("tag");
        }
        return item;
    }

    Value listValue(const Field& field, const Json& json) const
    {
        expectType(json.is_array(), Tr::tr("a list"), json);
        QStringList texts;
        for (const Json& item : json) {
            texts << textOf(item);
        }
        if (field.kind == FieldKind::TextList) {
            return texts;
        }
        IdList ids;
        for (const QString& name : std::as_const(texts)) {
            ids << idOf(field.target(), name);
        }
        return ids;
    }

    Value valueOf(const Field& field, const Record& record, const Json& json) const
    {
        switch (field.kind) {
        case FieldKind::Allowance:
            if (json.is_string() && saysNotApplicable(textOf(json))) {
                return NotApplicable{};
            }
            [[fallthrough]];
        case FieldKind::Number:
            if (!json.is_number()) {
                expectType(false, Tr::tr("a number"), json);
            }
            checkRange(json.get<double>(), field.quantity);
            return json.get<double>();
        case FieldKind::Flag:
            if (!json.is_boolean()) {
                expectType(false, Tr::tr("true or false"), json);
            }
            return json.get<bool>();
        case FieldKind::Choice:
            return choiceByKey(*field.choices, textOf(json));
        case FieldKind::Date:
            return parseDate(textOf(json));
        case FieldKind::Time:
            return parseSiteTime(textOf(json));
        case FieldKind::Ref:
            if (&field.target() == &schemaOf<Level>()) {
                return levelByName(file.study.get<Receptor>(static_cast<const Severity&>(record).receptor),
                                   textOf(json));
            }
            return idOf(field.target(), textOf(json));
        case FieldKind::TextList:
        case FieldKind::RefList:
            return listValue(field, json);
        case FieldKind::Text:
            break;
        }
        return textOf(json);
    }

    void readField(const Field& field, Record& record, const Json& json, const Place& place) const
    {
        if (!json.is_null()) {
            at(place, [&] { field.set(record, valueOf(field, record, json)); });
        }
    }

    void readChildren(const ChildList& list, Record& owner, const Json& json, const Place& outer)
    {
        const Place whole{&outer, list.key};
        const auto append = [&]() -> Record& {
            Record& child = list.insert(owner, list.size(owner));
            child.id = file.study.newId();
            return child;
        };
        if (!list.keyed) {
            expectList(json, whole);
            for (int i = 0; i < std::ssize(json); ++i) {
                readRecord(*list.schema, append(), json[i], {&outer, list.key, i});
            }
            return;
        }
        expectObject(json, whole);
        for (const auto& [key, value] : json.items()) {
            // Dropping the receptor would leave the scenario to be judged on the others alone.
            if (value.is_null()) {
                throw Error(Tr::tr("It is null. Give a value, or leave the key out."))
                    .at(Place{&whole, key}.text());
            }
            Record& child = append();
            readField(list.schema->fields[0], child, key, whole);
            readField(list.schema->fields[1], child, value, {&whole, key});
        }
    }

    /// Reads an object's keys, each with `prefix` in front, as the record's fields and lists.
    void readMembers(const Schema& schema, Record& record, const Json& json, const Place& place,
                     const std::string& prefix)
    {
        expectObject(json, place);
        for (const auto& [own, value] : json.items()) {
            const std::string key = prefix + own;
            const Place here{&place, own};
            const auto isGroup = [&key](const Field& field) { return field.key.starts_with(key + '.'); };
            if (const auto field = std::ranges::find(schema.fields, key, &Field::key);
                field != schema.fields.end()) {
                readField(*field, record, value, here);
            } else if (value.is_null()) {
                continue;
            } else if (const auto list = std::ranges::find(schema.children, key, &ChildList::key);
                       list != schema.children.end()) {
                readChildren(*list, record, value, place);
            } else if (std::ranges::any_of(schema.fields, isGroup)) {
                readMembers(schema, record, value, here, key + '.');
            } else {
                warnOfUnknown(here);
            }
        }
    }

    void readRecord(const Schema& schema, Record& record, const Json& json, const Place& place)
    {
        readMembers(schema, record, json, place, {});
        for (const Field& field : schema.fields) {
            if (field.required && !member(json, field.key.data())) {
                throw Error(Tr::tr("The key “%1” is missing.").arg(field.name())).at(place.text());
            }
        }
    }

    HistoryEntry historyEntry(const Json& json) const
    {
        HistoryEntry entry{
            parseSiteTime(textIn(json, "time")), textIn(json, "author"), textIn(json, "action"), {}};
        if (const Json* changes = member(json, "changes")) {
            expectType(changes->is_array(), Tr::tr("a list"), *changes);
            for (const Json& change : *changes) {
                const Id scenario =
                    m_ids.value(&schemaOf<Scenario>()).value(textIn(change, "scenario").trimmed());
                entry.differences.push_back({scenario, textIn(change, "record"), textIn(change, "field"),
                                             textIn(change, "old"), textIn(change, "new")});
            }
        }
        return entry;
    }

    QStringList& m_warnings;
    int m_unknownKeys = 0;
    QHash<const Schema*, QHash<QString, Id>> m_ids;
};

/// What a study that states no criteria, or no library, gets.
Json shipped(Table table)
{
    const char* path =
        table == Table::Receptors ? ":/library/criteria/standard.json" : ":/library/entries.json";
    return parseJson(readBytes(path)).at(schemaOf(table).key);
}

StudyFile read(const Json& root, bool withDefaults, QStringList& warnings)
{
    Reader reader(warnings);
    std::vector<std::string_view> known{"format", "version", "history", "revisions"};
    for (const Schema* schema : tableSchemas()) {
        known.emplace_back(schema->key);
        if (const Json* table = member(root, schema->key)) {
            reader.readTable(*schema, *table);
        } else if (withDefaults && (schema->table == Table::Receptors || schema->table == Table::Library)) {
            reader.readTable(*schema, shipped(*schema->table));
        }
    }
    if (const Json* revisions = member(root, "revisions")) {
        reader.file.revisions = readRevisions(*revisions);
        for (int i = 0; i < std::ssize(*revisions); ++i) {
            const Place place{nullptr, "revisions", i};
            reader.warnOfKeysBut({"name", "reason", "approvers", "author", "time", "study"}, revisions->at(i),
                                 &place);
        }
    }
    if (const Json* history = member(root, "history")) {
        reader.readHistory(*history);
    }
    reader.warnOfKeysBut(known, root, nullptr);
    validateStudy(reader.file.study);
    return std::move(reader.file);
}

} // namespace

StudyFile readStudyJson(const QByteArray& bytes, QStringList& warnings)
{
    const Json root = parseJson(bytes);
    checkHeading(root, false);
    return read(root, true, warnings);
}

CompanyLibrary readLibraryJson(const QByteArray& bytes, QStringList& warnings)
{
    const Json root = parseJson(bytes);
    checkHeading(root, true);
    return {read(root, *member(root, "format") == "lopa-study", warnings).study,
            member(root, "library") || member(root, "devices"), member(root, "receptors") != nullptr,
            member(root, "rules") != nullptr};
}

} // namespace lopa
