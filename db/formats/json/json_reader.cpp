#include "db/formats/json/study_json.h"

#include "core/schema/choices.h"
#include "core/schema/names.h"
#include "core/schema/validation.h"
#include "core/text/dates.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/json.h"
#include "db/formats/json/json_history.h"
#include "db/io/file_io.h"

namespace lopa {
namespace {

class RecordReader {
public:
    explicit RecordReader(UnknownKeys& unknown) : m_unknown(unknown) {}

    QHash<QString, Id> scenarioIds() const { return m_ids.value(&schemaOf<Scenario>()); }

    void readTable(const Schema& schema, const Json& json)
    {
        RecordList& records = file.study.list(*schema.table);
        const JsonPlace whole{.key = schema.key};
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
                                  ? valueAt(item, schema.fields.front().key.data())
                                  : nullptr;
            if (key && key->is_string()) {
                name = textOf(*key);
                m_ids[&schema].insert(nameKey(schema, name), record->id);
            }
        }
        for (int i = 0; i < std::ssize(made); ++i) {
            const Json& item = json[i];
            const JsonPlace place{nullptr, schema.key, i, made[i].second};
            if (item.is_object() && (holdsEquipmentEvents(*schema.table) ||
                                     (schema.table == Table::Waivers && valueAt(item, "tag")))) {
                readRecord(schema, *made[i].first, withEquipmentSorted(item, place), place);
            } else {
                readRecord(schema, *made[i].first, item, place);
            }
            records.append(made[i].first);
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

    /// The `tag` of an impairment, a test, an event or a waiver names a safeguard or, failing that, an
    /// initiator.
    /// `initiator`, or the kind "occurred", settles a tag in both.
    Json withEquipmentSorted(Json item, const JsonPlace& place) const
    {
        if (!valueAt(item, "tag")) {
            throw Error(Tr::tr("The key “tag” is missing.")).at(place.text());
        }
        const Json tag = item.at("tag");
        const auto names = [&](const Schema& schema) {
            return tag.is_string() && m_ids.value(&schema).contains(tagKey(textOf(tag)));
        };
        const bool occurred = item.value("kind", Json()) == "occurred";
        if (!valueAt(item, "initiator") && (occurred || !names(schemaOf<Safeguard>())) &&
            names(schemaOf<Initiator>())) {
            item["initiator"] = tag;
        }
        if (const Json* initiator = valueAt(item, "initiator")) {
            atPlace(place, [&] {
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

    void readField(const Field& field, Record& record, const Json& json, const JsonPlace& place) const
    {
        if (!json.is_null()) {
            atPlace(place, [&] { field.set(record, valueOf(field, record, json)); });
        }
    }

    void readChildren(const ChildList& list, Record& owner, const Json& json, const JsonPlace& outer)
    {
        const JsonPlace whole{&outer, list.key};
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
                    .at(JsonPlace{&whole, key}.text());
            }
            Record& child = append();
            readField(list.schema->fields[0], child, key, whole);
            readField(list.schema->fields[1], child, value, {&whole, key});
        }
    }

    /// Reads an object's keys, each with `prefix` in front, as the record's fields and lists.
    void readMembers(const Schema& schema, Record& record, const Json& json, const JsonPlace& place,
                     const std::string& prefix)
    {
        expectObject(json, place);
        for (const auto& [own, value] : json.items()) {
            const std::string key = prefix + own;
            const JsonPlace here{&place, own};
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
                m_unknown.warnOfUnknown(here);
            }
        }
    }

    void readRecord(const Schema& schema, Record& record, const Json& json, const JsonPlace& place)
    {
        if (schema.isOnlyAList()) {
            expectList(json, place);
            readChildren(schema.children.front(), record, json, place);
            return;
        }
        readMembers(schema, record, json, place, {});
        for (const Field& field : schema.fields) {
            if (field.required && !valueAt(json, field.key.data())) {
                throw Error(Tr::tr("The key “%1” is missing.").arg(field.name())).at(place.text());
            }
        }
    }

    UnknownKeys& m_unknown;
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
    UnknownKeys unknown(warnings);
    RecordReader reader(unknown);
    std::vector<std::string_view> known{"format", "version", "history", "revisions"};
    for (const Schema* schema : tableSchemas()) {
        known.emplace_back(schema->key);
        if (const Json* table = valueAt(root, schema->key)) {
            reader.readTable(*schema, *table);
        } else if (withDefaults && (schema->table == Table::Receptors || schema->table == Table::Library)) {
            reader.readTable(*schema, shipped(*schema->table));
        }
    }
    if (const Json* revisions = valueAt(root, "revisions")) {
        reader.file.revisions = readRevisions(*revisions, unknown);
    }
    if (const Json* history = valueAt(root, "history")) {
        reader.file.history = readHistory(*history, reader.scenarioIds(), unknown);
    }
    unknown.warnOfKeysBut(known, root, nullptr);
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
    return {read(root, *valueAt(root, "format") == "lopa-study", warnings).study,
            valueAt(root, "library") || valueAt(root, "devices"), valueAt(root, "receptors") != nullptr,
            valueAt(root, "rules") != nullptr};
}

} // namespace lopa
