#include "core/schema/names.h"

#include "core/text/tr.h"
#include "core/text/words.h"

#include <QSet>

namespace lopa {
namespace {

QString causeName(const Study& study, Id id)
{
    for (const Scenario& scenario : study.all<Scenario>()) {
        if (const int index = indexById(scenario.causes, id); index >= 0) {
            return scenario.number + u'#' + QString::number(index + 1);
        }
    }
    return {};
}

Id causeByName(const Study& study, const QString& name)
{
    const qsizetype mark = name.lastIndexOf(u'#');
    const auto* scenario = mark < 0 ? nullptr : findByName<Scenario>(study, name.left(mark));
    const int ordinal = name.mid(mark + 1).toInt();
    return scenario && ordinal >= 1 && ordinal <= std::ssize(scenario->causes)
               ? scenario->causes[ordinal - 1].id
               : Id::None;
}

QString levelName(const Study& study, Id id)
{
    for (const Receptor& receptor : study.all<Receptor>()) {
        if (const Level* level = findById(receptor.levels, id)) {
            return level->key;
        }
    }
    return {};
}

} // namespace

QString ownName(const Schema& schema, const Record& record)
{
    const Value value = schema.fields.front().get(record);
    const auto* text = std::get_if<QString>(&value);
    return text ? *text : QString();
}

QString nameKey(const Schema& schema, const QString& name)
{
    return schema.naming == Naming::Tag ? tagKey(name) : name.trimmed();
}

QString nameOf(const Study& study, const Schema& target, Id id)
{
    if (!target.table) {
        return &target == &schemaOf<Level>() ? levelName(study, id) : causeName(study, id);
    }
    const Record* record = study.list(*target.table).find(id);
    return record ? ownName(target, *record) : QString();
}

QStringList namesOf(const Study& study, const Schema& target, const IdList& ids)
{
    QStringList names;
    for (const Id id : ids) {
        names << nameOf(study, target, id);
    }
    return names;
}

Id idByName(const Study& study, const Schema& target, const QString& name)
{
    if (!target.table) {
        return causeByName(study, name);
    }
    const QString key = nameKey(target, name);
    for (const RecordPtr& record : study.list(*target.table)) {
        if (nameKey(target, ownName(target, *record)) == key) {
            return record->id;
        }
    }
    return Id::None;
}

QString freeName(const Study& study, Table table, const QString& wanted)
{
    const Schema& schema = schemaOf(table);
    QSet<QString> taken;
    for (const RecordPtr& record : study.list(table)) {
        taken.insert(nameKey(schema, ownName(schema, *record)));
    }
    QString name = wanted;
    while (taken.contains(nameKey(schema, name))) {
        name = successor(name);
    }
    return name;
}

Id levelByName(const Receptor& receptor, const QString& name)
{
    QStringList keys;
    for (const Level& level : receptor.levels) {
        if (level.key.trimmed() == name.trimmed()) {
            return level.id;
        }
        keys << level.key;
    }
    throw Error(
        Tr::tr("“%1” is not a level of %2, which has: %3.")
            .arg(shortened(name), receptor.title(), keys.isEmpty() ? Tr::tr("none") : keys.join(", ")));
}

Error unknownName(const Schema& target, const QString& name)
{
    return Error(Tr::tr("The study has no %1 “%2”.").arg(target.noun, shortened(name)));
}

} // namespace lopa
