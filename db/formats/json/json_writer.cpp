#include "db/formats/json/study_json.h"

#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/text/dates.h"
#include "db/formats/json/json.h"

namespace lopa {
namespace {

Json valueJson(const Study& study, const Field& field, const Value& value)
{
    if (const auto* number = std::get_if<double>(&value)) {
        return toJson(*number);
    }
    switch (field.kind) {
    case FieldKind::Flag:
        return std::get<bool>(value);
    case FieldKind::Choice:
        return toJson(field.choices->at(std::get<ChoiceIndex>(value).index).key);
    case FieldKind::TextList:
        return toJson(std::get<QStringList>(value));
    case FieldKind::RefList:
        return toJson(namesOf(study, field.target(), std::get<IdList>(value)));
    default:
        return toJson(editText(study, field, value));
    }
}

Json recordJson(const Study& study, const Schema& schema, const Record& record);

Json childrenJson(const Study& study, const ChildList& list, const Record& owner)
{
    Json children;
    for (int i = 0; i < list.size(owner); ++i) {
        Json child = recordJson(study, *list.schema, list.at(owner, i));
        if (list.keyed) {
            children[child.front().get<std::string>()] = child.back();
        } else {
            children.push_back(std::move(child));
        }
    }
    return children;
}

Json recordJson(const Study& study, const Schema& schema, const Record& record)
{
    if (schema.isOnlyAList()) {
        return childrenJson(study, schema.children.front(), record);
    }
    Json object = Json::object();
    for (const Field& field : schema.fields) {
        const Value value = field.get(record);
        // Rules are written in full, so that a later release's defaults cannot change an archived study.
        if (isBlank(value) || (value == Value(false) && !field.mayBeBlank && !schema.single())) {
            continue;
        }
        const std::string key(field.key);
        const size_t dot = key.find('.');
        (dot == std::string::npos ? object[key] : object[key.substr(0, dot)][key.substr(dot + 1)]) =
            valueJson(study, field, value);
    }
    if (schema.table && holdsEquipmentEvents(*schema.table) && object.contains("initiator")) {
        object["tag"] = Json(object["initiator"]);
    }
    for (const ChildList& list : schema.children) {
        if (list.size(record) > 0) {
            object[list.key] = childrenJson(study, list, record);
        }
    }
    return object;
}

void addTable(Json& root, const Study& study, Table table)
{
    const Schema& schema = schemaOf(table);
    Json records = Json::array();
    for (const RecordPtr& record : study.list(table)) {
        records.push_back(recordJson(study, schema, *record));
    }
    // With no key, these two would be read back as the shipped ones.
    if (!records.empty() || table == Table::Receptors || table == Table::Library) {
        root[schema.key] = std::move(schema.single() ? records.front() : records);
    }
}

Json historyJson(const StudyFile& file)
{
    Json entries;
    for (const HistoryEntry& entry : file.history) {
        Json changes = Json::array();
        for (const Difference& difference : entry.differences) {
            Json change = Json::object();
            const auto put = [&change](const char* key, const QString& text) {
                if (!text.isEmpty()) {
                    change[key] = toJson(text);
                }
            };
            put("scenario", nameOf(file.study, schemaOf<Scenario>(), difference.scenario));
            put("record", difference.record);
            put("field", difference.field);
            put("old", difference.before);
            put("new", difference.after);
            changes.push_back(std::move(change));
        }
        entries.push_back({{"time", toJson(siteTimeText(entry.time))},
                           {"author", toJson(entry.author)},
                           {"action", toJson(entry.action)},
                           {"changes", std::move(changes)}});
    }
    return entries;
}

} // namespace

QByteArray studyJson(const StudyFile& file)
{
    Json root{{"format", "lopa-study"}, {"version", jsonFormatVersion}};
    for (const Schema* schema : tableSchemas()) {
        if (schema->table != Table::Library) {
            addTable(root, file.study, *schema->table);
        }
    }
    // The library is long, so it follows the team's own work.
    addTable(root, file.study, Table::Library);
    for (const Revision& each : file.revisions) {
        root["revisions"].push_back({{"name", toJson(each.name)},
                                     {"reason", toJson(each.reason)},
                                     {"approvers", toJson(each.approvers)},
                                     {"author", toJson(each.author)},
                                     {"time", toJson(siteTimeText(each.time))},
                                     {"study", parseJson(each.snapshot)}});
        if (!each.leftOpen.isEmpty()) {
            root["revisions"].back()["left_open"] = toJson(each.leftOpen);
        }
    }
    if (!file.history.isEmpty()) {
        root["history"] = historyJson(file);
    }
    return jsonBytes(root);
}

QByteArray libraryJson(const Study& study)
{
    Json root{{"format", "lopa-library"}, {"version", jsonFormatVersion}};
    for (const Table table : {Table::Rules, Table::Receptors, Table::Library, Table::Devices}) {
        addTable(root, study, table);
    }
    return jsonBytes(root);
}

} // namespace lopa
