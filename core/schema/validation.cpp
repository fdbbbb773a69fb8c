#include "core/schema/validation.h"

#include "core/schema/names.h"
#include "core/schema/value_text.h"
#include "core/schema/walk.h"
#include "core/text/tr.h"
#include "core/work/parallel.h"

#include <QSet>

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
    const auto* text = std::get_if<QString>(&value);
    if (field.required && (isBlank(value) || (text && nameKey(schema, *text).isEmpty()))) {
        throw Error(Tr::tr("“%1” cannot be blank.").arg(field.label));
    }
    if (const auto* number = std::get_if<double>(&value)) {
        checkRange(*number, field.quantity);
    } else if (field.target && !isBlank(value)) {
        checkReferences(study, field, record, value);
    }
}

void checkUnlikeEarlier(const Study& study, const ChildList& list, const Record& owner, int index)
{
    if (index == 0) {
        return;
    }
    const Field& name = list.schema->fields.front();
    const auto nameAt = [&](int i) {
        const Value value = name.get(list.at(owner, i));
        return name.kind == FieldKind::Text ? Value(ownName(*list.schema, list.at(owner, i)).trimmed())
                                            : value;
    };
    const Value own = nameAt(index);
    for (int i = 0; i < index; ++i) {
        if (nameAt(i) == own) {
            throw PlacedError(duplicate(*list.schema, editText(study, name, own)), {});
        }
    }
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
        for (int i = 0, count = list.size(record); i < count; ++i) {
            try {
                checkRecord(study, *list.schema, list.at(record, i));
                if (list.schema->naming != Naming::None) {
                    checkUnlikeEarlier(study, list, record, i);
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
            inParallel(records.size(), [&](qsizetype index) {
                const auto i = static_cast<int>(index);
                try {
                    checkRecord(study, *schema, *records.at(i));
                } catch (PlacedError& error) {
                    const QString name =
                        schema->naming == Naming::None ? QString() : ownName(*schema, *records.at(i));
                    error.within(schema->single() ? QString(schema->key) : placeStep(schema->key, i, name));
                    throw;
                }
            });
            validateNames(study, *schema->table);
        }
    } catch (const PlacedError& error) {
        throw error.at(error.place);
    }
}

} // namespace lopa
