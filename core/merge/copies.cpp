#include "core/merge/copies.h"

#include "core/analysis/comparison.h"
#include "core/review/comments.h"
#include "core/schema/names.h"
#include "core/schema/walk.h"
#include "core/text/words.h"

namespace lopa {
namespace {

QSet<QString> consequencesOf(const Study& study)
{
    QSet<QString> all;
    for (const Scenario& each : study.all<Scenario>()) {
        all << folded(each.consequence);
    }
    all.remove({});
    return all;
}

/// A copy that has been through JSON has new ids. Then some id has another kind of record, or some unchanged
/// record another id.
bool idsHold(const Study& base, const Study& copy)
{
    const QHash<Id, Held> old = recordsById(base);
    const QHash<Id, Held> now = recordsById(copy);
    QHash<QString, IdList> places;
    const auto wordsOf = [](const Study& study, const Held& each) {
        return QString(each.schema->name + contentsOf(study, *each.schema, *each.record));
    };
    for (const Held& each : old) {
        places[each.owner == Id::None ? wordsOf(base, each) : QString()] << each.record->id;
    }
    return std::ranges::all_of(now, [&](const Held& each) {
        const Id id = each.record->id;
        if (id >= base.nextId()) {
            return true;
        }
        const IdList same = each.owner == Id::None ? places.value(wordsOf(copy, each)) : IdList();
        return old.value(id).schema == each.schema && (same.isEmpty() || same.contains(id));
    });
}

bool isReordered(const RecordRefs& old, const RecordRefs& now)
{
    QHash<Id, qsizetype> places;
    for (const Record* each : old) {
        places.insert(each->id, places.size());
    }
    QList<qsizetype> kept;
    for (const Record* each : now) {
        if (places.contains(each->id)) {
            kept << places[each->id];
        }
    }
    return !std::ranges::is_sorted(kept);
}

Doings doingsSince(const Study& base, const Study& copy)
{
    const QHash<Id, Held> old = recordsById(base);
    Doings done;
    const QHash<Id, Held> now = recordsById(copy);
    for (const Held& each : old) {
        if (now.value(each.record->id).owner != each.owner) {
            done.thinned << each.owner;
        }
    }
    for (const auto& [record, schema, owner] : now) {
        const Held was = old.value(record->id);
        if (!was.record || was.owner != owner) {
            forEachRecord(*schema, *record,
                          [&done](const Schema&, const Record& each) { done.added << each.id; });
            continue;
        }
        for (const Field& field : schema->fields) {
            if (field.get(*record) != field.get(*was.record)) {
                done.changed.insert({record->id, &field});
            }
        }
        for (const ChildList& list : schema->children) {
            if (isReordered(recordsIn(list, *was.record), recordsIn(list, *record))) {
                done.reordered << record->id;
            }
        }
    }
    for (const Schema* schema : tableSchemas()) {
        const RecordList& records = copy.list(*schema->table);
        if (isReordered(recordsIn(base.list(*schema->table)), recordsIn(records))) {
            done.reordered.unite({records.ids().begin(), records.ids().end()});
        }
    }
    return done;
}

} // namespace

QHash<Id, Held> recordsById(const Study& study)
{
    QHash<Id, Held> all;
    const std::function<void(const Schema&, const Record&, Id)> add = [&](const Schema& schema,
                                                                          const Record& record, Id owner) {
        all.insert(record.id, {&record, &schema, owner});
        for (const ChildList& list : schema.children) {
            for (const Record* child : recordsIn(list, record)) {
                add(*list.schema, *child, record.id);
            }
        }
    };
    for (const Schema* schema : tableSchemas()) {
        for (const RecordPtr& record : study.list(*schema->table)) {
            add(*schema, *record, Id::None);
        }
    }
    return all;
}

Copies copiesFromBase(const Study& base, const Study& ours, const Study& theirs, bool idsMayHold)
{
    if (idsMayHold && idsHold(base, ours) && idsHold(base, theirs)) {
        return {ours, theirs, doingsSince(base, ours), doingsSince(base, theirs)};
    }
    Study ourBase = alignedWith(base, ours);
    ourBase.reserveIdsBelow(ours.nextId());
    const Study aligned = alignedWith(theirs, ourBase);
    return {ours, aligned, doingsSince(ourBase, ours), doingsSince(ourBase, aligned)};
}

void expectCopyOf(const Study& study, const Study& copy)
{
    const QSet<QString> own = consequencesOf(study);
    const QSet<QString> other = consequencesOf(copy);
    const qsizetype shared = (own & other).size();
    const qsizetype fewer = std::min(own.size(), other.size());
    const StudyName name = StudyName::of(study);
    const StudyName copyName = StudyName::of(copy);
    const bool identified = !name.identity.isEmpty() && !copyName.identity.isEmpty();
    // With no identity, one title is not enough if nothing else is alike, and another title is no bar if most
    // is.
    const bool oneTitle = folded(name.title) == folded(copyName.title);
    const bool same = identified ? name.identity == copyName.identity
                                 : (oneTitle && (shared > 0 || fewer < 2)) ||
                                       (shared > 0 && 2 * shared >= std::max(own.size(), other.size()));
    if (!same) {
        throw copyName.mismatchWith(name);
    }
}

} // namespace lopa
