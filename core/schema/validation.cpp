#include "core/schema/validation.h"

#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/schema/walk.h"
#include "core/study/prefetch.h"
#include "core/text/tr.h"
#include "core/work/parallel.h"

#include <QSet>
#include <QVarLengthArray>

namespace lopa {
namespace {

/// An Error that gathers its place on the way out, so that valid studies pay nothing for it.
class PlacedError : public Error {
public:
    PlacedError(const Error& error, QString step) : Error(error), place(std::move(step)) {}

    void within(const QString& step) { place = place.isEmpty() ? step : step + u'.' + place; }

    QString place;
};

Error duplicate(const Schema& schema, const QString& name)
{
    if (&schema == &schemaOf<Layer>()) {
        return Error(Tr::tr("%1 is listed twice on one cause.").arg(name));
    }
    return Error(Tr::tr("There is already a %1 “%2”; a duplicate is not allowed.").arg(schema.noun, name));
}

void checkReferences(const Study& study, const Field& field, const Record& record, const Value& value)
{
    const Schema& target = field.target();
    const auto exists = [&](Id id) {
        if (target.table) {
            return study.list(*target.table).find(id) != nullptr;
        }
        if (&target == &schemaOf<Level>()) {
            return findById(study.get<Receptor>(static_cast<const Severity&>(record).receptor).levels, id) !=
                   nullptr;
        }
        return !nameOf(study, target, id).isEmpty();
    };
    const auto* one = std::get_if<Id>(&value);
    if (one ? !exists(*one) : !std::ranges::all_of(std::get<IdList>(value), exists)) {
        throw Error(Tr::tr("It refers to a %1 that is not in the study.").arg(target.noun));
    }
    if (const auto* many = std::get_if<IdList>(&value)) {
        // A recommendation that listed a scenario twice would be counted twice.
        QSet<Id> seen;
        for (const Id id : *many) {
            if (seen.contains(id)) {
                throw Error(Tr::tr("“%1” is listed twice.").arg(nameOf(study, target, id)));
            }
            seen.insert(id);
        }
    }
}

void checkField(const Study& study, const Schema& schema, const Field& field, const Record& record)
{
    const Value value = field.get(record);
    if (isBlank(value) && !field.required) {
        return;
    }
    const auto* text = std::get_if<QString>(&value);
    if (field.required && (isBlank(value) || (text && nameKey(schema, *text).isEmpty()))) {
        throw Error(Tr::tr("“%1” cannot be blank.").arg(field.label));
    }
    if (const auto* number = std::get_if<double>(&value)) {
        checkRange(*number, field.quantity);
    } else if (field.target) {
        checkReferences(study, field, record, value);
    }
}

/// Adds its name to those of the siblings before it.
void checkUnlikeEarlier(const Study& study, const Schema& schema, const Record& record,
                        QVarLengthArray<Value, 8>& earlier)
{
    const Field& name = schema.fields.front();
    Value own = name.kind == FieldKind::Text ? Value(ownName(schema, record).trimmed()) : name.get(record);
    if (earlier.contains(own)) {
        throw PlacedError(duplicate(schema, editText(study, name, own)), {});
    }
    earlier.append(std::move(own));
}

void checkRecord(const Study& study, const Schema& schema, const Record& record)
{
    QString key;
    try {
        for (const int index : schema.constrained) {
            const Field& field = schema.fields[index];
            try {
                checkField(study, schema, field, record);
            } catch (const Error&) {
                key = field.name();
                throw;
            }
        }
        if (schema.check) {
            schema.check(record);
        }
    } catch (const Error& error) {
        throw PlacedError(error, key);
    }
    for (const ChildList& list : schema.children) {
        QVarLengthArray<Value, 8> names;
        for (int i = 0, count = list.size(record); i < count; ++i) {
            try {
                const Record& child = list.at(record, i);
                checkRecord(study, *list.schema, child);
                if (count > 1 && list.schema->naming != Naming::None) {
                    checkUnlikeEarlier(study, *list.schema, child, names);
                }
            } catch (PlacedError& error) {
                error.within(placeStep(list.key, i, {}));
                throw;
            }
        }
    }
}

} // namespace

QString placeStep(const char* key, int index, const QString& name)
{
    const QString step = QString("%1[%2]").arg(key).arg(index);
    return name.isEmpty() ? step : step + " (" + name + ")";
}

void validateRecord(const Study& study, const Schema& schema, const Record& record)
{
    checkRecord(study, schema, record);
}

void validateNames(const Study& study, Table table)
{
    const Schema& schema = schemaOf(table);
    if (schema.naming == Naming::None) {
        return;
    }
    const RecordList& records = study.list(table);
    QSet<QString> seen;
    seen.reserve(records.size());
    for (int i = 0; i < records.size(); ++i) {
        const QString name = ownName(schema, *records.at(i));
        seen.insert(nameKey(schema, name));
        if (seen.size() <= i) {
            throw PlacedError(duplicate(schema, name),
                              placeStep(schema.key, i, {}) + u'.' + schema.fields.front().name());
        }
    }
}

void validateStudy(const Study& study)
{
    try {
        for (const Schema* schema : tableSchemas()) {
            const RecordList& records = study.list(*schema->table);
            const auto check = [&](qsizetype index) {
                const auto i = static_cast<int>(index);
                if (schema->table == Table::Scenarios) {
                    prefetchScenarios(study, records.ids(), i);
                }
                try {
                    checkRecord(study, *schema, *records.at(i));
                } catch (PlacedError& error) {
                    const QString name =
                        schema->naming == Naming::None ? QString() : ownName(*schema, *records.at(i));
                    error.within(schema->single() ? QString(schema->key) : placeStep(schema->key, i, name));
                    throw;
                }
            };
            together(
                areMany(records.size()), [&] { inParallel(records.size(), check); },
                [&] { validateNames(study, *schema->table); });
        }
    } catch (const PlacedError& error) {
        throw error.at(error.place);
    }
}

} // namespace lopa
