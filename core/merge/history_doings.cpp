#include "core/merge/copies.h"

#include "core/schema/walk.h"

namespace lopa {
namespace {

struct Side {
    Side(const StudyFile& file, qsizetype from) : records(recordsById(file.study))
    {
        // What was done and undone is nothing done, so each value's first and last text are compared.
        QHash<std::pair<Id, QString>, std::pair<QString, QString>> values;
        for (const HistoryEntry& entry : file.history.mid(from)) {
            for (const Difference& each : entry.differences) {
                if (each.key.isEmpty()) {
                    // Its title says what held it.
                    const auto place = cameOrWent.constFind(each.id);
                    cameOrWent.insert(each.id,
                                      {place == cameOrWent.cend() ? each.record : place->first, each.record});
                }
                const Schema* schema = records.value(each.id).schema;
                if (schema && schema->naming != Naming::None && each.key == schema->fields.front().name()) {
                    renamed << schema;
                }
                const auto known = values.constFind({each.id, each.key});
                values.insert({each.id, each.key},
                              {known == values.cend() ? each.before : known->first, each.after});
            }
        }
        for (auto each = values.cbegin(); each != values.cend(); ++each) {
            note(each.key().first, each.key().second, each->first, each->second);
        }
    }

    void note(Id id, const QString& key, const QString& first, const QString& last)
    {
        const Held held = records.value(id);
        if (key.isEmpty() && !first.isEmpty()) {
            existed << id;
        }
        if (!held.record) {
            return;
        }
        if (key.isEmpty() && first.isEmpty()) {
            addWhole(held);
        } else if (key == Difference::order) {
            done.reordered << id;
        } else if (const auto field = std::ranges::find(held.schema->fields, key, &Field::name);
                   field != held.schema->fields.end()) {
            // Once names have moved about, one name may be another record's.
            if (first != last || (field->target && namesMovedIn(field->target()))) {
                done.changed.insert({id, &*field});
            }
        }
    }

    /// A nested record's name takes in that of what holds it.
    bool namesMovedIn(const Schema& target) const
    {
        return target.table ? renamed.contains(&target) : !renamed.isEmpty();
    }

    void addWhole(const Held& held)
    {
        forEachRecord(*held.schema, *held.record,
                      [this](const Schema&, const Record& each) { done.added << each.id; });
    }

    void noteMoves(const Side& other)
    {
        for (auto each = cameOrWent.cbegin(); each != cameOrWent.cend(); ++each) {
            const Held own = records.value(each.key());
            const Held theirs = other.records.value(each.key());
            if (theirs.owner != Id::None && own.owner != theirs.owner && existed.contains(each.key())) {
                done.thinned << theirs.owner;
            }
            if (own.owner != Id::None &&
                (theirs.record && !other.cameOrWent.contains(each.key()) ? theirs.owner != own.owner
                                                                         : each->first != each->second)) {
                addWhole(own);
            }
        }
    }

    /// Whether it, or what holds it here, has been removed or moved in the other.
    bool wentFrom(const Side& other, Id id) const
    {
        return id != Id::None && (other.cameOrWent.contains(id) || wentFrom(other, records[id].owner));
    }

    bool isExplainedBeside(const Side& other) const
    {
        return std::ranges::all_of(records, [&](const Held& own) {
            const Id id = own.record->id;
            const Held theirs = other.records.value(id);
            if (done.added.contains(id)) {
                return true;
            }
            if (!theirs.record || other.done.added.contains(id)) {
                return wentFrom(other, id);
            }
            return theirs.schema == own.schema &&
                   std::ranges::all_of(own.schema->fields, [&](const Field& field) {
                       return field.get(*own.record) == field.get(*theirs.record) ||
                              done.hasChanged(*own.record, field) ||
                              other.done.hasChanged(*own.record, field);
                   });
        });
    }

    QHash<Id, Held> records;
    QHash<Id, std::pair<QString, QString>> cameOrWent; ///< with its first and last title
    QSet<Id> existed; ///< those that went before they came, and so were in the base
    QSet<const Schema*> renamed;
    Doings done;
};

} // namespace

std::optional<Copies> copiesFromHistory(const StudyFile& ours, const StudyFile& theirs)
{
    const qsizetype shared = std::ranges::mismatch(ours.history, theirs.history).in1 - ours.history.begin();
    Side us(ours, shared);
    Side them(theirs, shared);
    us.noteMoves(them);
    them.noteMoves(us);
    return us.isExplainedBeside(them) && them.isExplainedBeside(us)
               ? std::optional(Copies{ours.study, theirs.study, us.done, them.done})
               : std::nullopt;
}

} // namespace lopa
