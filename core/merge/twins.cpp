#include "core/merge/twins.h"

#include "core/change/draft.h"
#include "core/schema/names.h"
#include "core/schema/walk.h"
#include "core/text/words.h"

namespace lopa {
namespace {

class Pairing {
public:
    explicit Pairing(Copies& copies) : m_copies(copies), m_spare(copies.ours)
    {
        m_spare.reserveIdsBelow(copies.theirs.nextId());
    }

    QStringList run()
    {
        for (const Schema* schema : tableSchemas()) {
            pair(*schema, recordsIn(m_copies.ours.list(*schema->table)),
                 recordsIn(m_copies.theirs.list(*schema->table)));
        }
        Doings renamed{.changed = m_theirTwinFields};
        for (const Id id : std::as_const(m_copies.byThem.added)) {
            if (!m_twins.contains(mapped(id))) {
                renamed.added << mapped(id);
            }
        }
        for (const auto& [id, field] : std::as_const(m_copies.byThem.changed)) {
            renamed.changed.insert({mapped(id), field});
        }
        for (const Id id : std::as_const(m_copies.byThem.reordered)) {
            renamed.reordered << mapped(id);
        }
        for (const Id id : std::as_const(m_copies.byThem.thinned)) {
            renamed.thinned << mapped(id);
        }
        m_copies.byThem = renamed;
        m_copies.byUs.added -= m_twins;
        m_copies.theirs = withIds(m_copies.theirs, [this](Id id) { return mapped(id); });
        followMoves();
        m_copies.theirs.reserveIdsBelow(m_spare.nextId());
        return m_byName;
    }

private:
    Id mapped(Id theirs) const { return m_ids.value(theirs, theirs); }

    /// A record that one copy has moved now has two ids, and what refers to it goes with the one that was
    /// moved.
    void followMoves()
    {
        Draft draft(m_copies.theirs);
        const QHash<Id, Held> ours = recordsById(m_copies.ours);
        for (const Schema* schema : tableSchemas()) {
            for (const RecordPtr& record : m_copies.theirs.list(*schema->table)) {
                for (const Field& field : schema->fields) {
                    const Record* own = ours.value(record->id).record;
                    const IdList ids =
                        field.target && !field.target().table ? idsIn(field.get(*record)) : IdList();
                    IdList followed = ids;
                    std::ranges::transform(ids, followed.begin(),
                                           [this](Id id) { return m_movedByUs.value(id, id); });
                    if (followed != ids) {
                        field.set(draft.edit({*schema->table, record->id, record->id}),
                                  field.isList() ? Value(followed) : Value(followed.front()));
                    }
                    if (own && !ids.isEmpty() && followed != idsIn(field.get(*own)) &&
                        !m_copies.byUs.hasChanged(*own, field)) {
                        m_copies.byThem.changed.insert({record->id, &field});
                    }
                }
            }
        }
        m_copies.theirs = draft.study();
    }

    static bool isNumbered(const Schema& schema)
    {
        return schema.table == Table::Scenarios || schema.table == Table::Recommendations;
    }

    /// What two records share if they are one thing, whatever else they say. Empty if only their contents can
    /// tell.
    QString nameKeyOf(const Schema& schema, const Record& record, bool theirs) const
    {
        if (schema.isOnlyAList() || isNumbered(schema) || &schema == &schemaOf<Remark>() ||
            (schema.table && schema.naming == Naming::None)) {
            return {};
        }
        const Value first = schema.fields.front().get(record);
        if (const auto* id = std::get_if<Id>(&first)) {
            return QString::number(static_cast<qint64>(theirs ? mapped(*id) : *id));
        }
        if (const auto* choice = std::get_if<ChoiceIndex>(&first)) {
            return QString::number(choice->index);
        }
        return nameKey(schema, ownName(schema, record));
    }

    /// Without a number, which an earlier merge may have changed.
    static QString contentsKeyOf(const Study& study, const Schema& schema, const Record& record)
    {
        const auto copy = schema.clone(record);
        if (isNumbered(schema)) {
            schema.fields.front().set(*copy, {});
        }
        return u'\n' + contentsOf(study, schema, *copy);
    }

    void pair(const Schema& schema, const RecordRefs& ours, const RecordRefs& theirs)
    {
        QHash<Id, const Record*> kept;
        QHash<QString, RecordRefs> waiting;
        const auto keyOf = [&](const Record& record, bool isTheirs) {
            const QString name = nameKeyOf(schema, record, isTheirs);
            return name.isEmpty() ? contentsKeyOf(isTheirs ? m_copies.theirs : m_copies.ours, schema, record)
                                  : name;
        };
        for (const Record* own : ours) {
            if (m_copies.byUs.added.contains(own->id)) {
                waiting[keyOf(*own, false)] << own;
            } else {
                kept.insert(own->id, own);
            }
        }
        for (const Record* other : theirs) {
            const bool added = m_copies.byThem.added.contains(other->id);
            const Record* own = added ? nullptr : kept.value(other->id);
            if (RecordRefs* twins = added && !waiting.isEmpty() ? &waiting[keyOf(*other, true)] : nullptr;
                twins && !twins->isEmpty()) {
                own = twins->takeFirst();
                join(schema, *own, *other);
            } else if (added || m_copies.byUs.added.contains(other->id)) {
                m_ids.insert(other->id, m_spare.newId());
                if (!added) {
                    m_movedByUs.insert(mapped(other->id), other->id);
                }
            }
            for (const ChildList& list : schema.children) {
                pair(*list.schema, own ? recordsIn(list, *own) : RecordRefs(), recordsIn(list, *other));
            }
        }
    }

    /// Their base is a blank record.
    void join(const Schema& schema, const Record& own, const Record& other)
    {
        m_ids.insert(other.id, own.id);
        m_twins << own.id;
        const auto blank = schema.make();
        for (const Field& field : schema.fields) {
            if (field.get(own) != field.get(*blank)) {
                m_copies.byUs.changed.insert({own.id, &field});
            }
            if (field.get(other) != field.get(*blank) && &field != &schema.fields.front()) {
                m_theirTwinFields.insert({own.id, &field});
            }
        }
        if (schema.table &&
            contentsKeyOf(m_copies.ours, schema, own) != contentsKeyOf(m_copies.theirs, schema, other)) {
            m_byName << titleOf(m_copies.ours, schema, own);
        }
    }

    Copies& m_copies;
    Study m_spare;
    QHash<Id, Id> m_ids;
    QHash<Id, Id> m_movedByUs; ///< our ids, by those of what was left behind in theirs
    QSet<Id> m_twins;
    QSet<std::pair<Id, const Field*>> m_theirTwinFields;
    QStringList m_byName;
};

} // namespace

QStringList joinTwins(Copies& copies)
{
    return Pairing(copies).run();
}

} // namespace lopa
