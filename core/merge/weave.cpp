#include "core/merge/weave.h"

#include "core/schema/names.h"
#include "core/schema/validation.h"
#include "core/schema/value_text.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {
namespace {

struct Limits {
    QSet<Id> needed;            ///< something refers to these, so a deletion does not take them
    QHash<Id, QString> refused; ///< top-level records that stay as ours, and why
};

class Weaver {
public:
    Weaver(const Copies& copies, const Limits& limits) : m_c(copies), m_limits(limits), m_woven{copies.ours}
    {
    }

    Woven run() &&
    {
        m_woven.study.reserveIdsBelow(m_c.theirs.nextId());
        for (const Schema* schema : tableSchemas()) {
            const Table table = *schema->table;
            RecordList records;
            m_place = {table, Id::None, Id::None};
            for (const RecordPtr& record : weaveList(*schema, recordsIn(m_c.ours.list(table)),
                                                     recordsIn(m_c.theirs.list(table)), nullptr, {})) {
                records.append(record);
            }
            m_woven.study.list(table) = records;
        }
        if (!m_deleted.isEmpty()) {
            m_woven.notes << Tr::tr("The other copy deleted: %1.").arg(firstFew(m_deleted, 20));
        }
        return std::move(m_woven);
    }

private:
    void clash(const QString& record, const QString& field, const QString& ours, const QString& theirs)
    {
        m_woven.clashes.append({m_place, record, field, ours, theirs});
    }

    static bool anyWithin(const Schema& schema, const Record& record,
                          const std::function<bool(const Schema&, const Record&)>& holds)
    {
        bool found = false;
        forEachRecord(schema, record,
                      [&](const Schema& kind, const Record& each) { found = found || holds(kind, each); });
        return found;
    }

    static bool isEdited(const Schema& schema, const Record& record, const Doings& done)
    {
        return anyWithin(schema, record, [&done](const Schema& kind, const Record& each) {
            return done.added.contains(each.id) || done.thinned.contains(each.id) ||
                   std::ranges::any_of(kind.fields, [&](const Field& field) {
                       return done.hasChanged(each, field) && !isOfApproval(field);
                   });
        });
    }

    /// For a record that one copy alone has.
    bool stays(const Schema& schema, const Record& record, bool isOurs, const QString& owner)
    {
        const Study& study = isOurs ? m_c.ours : m_c.theirs;
        const Doings& done = isOurs ? m_c.byUs : m_c.byThem;
        const auto title = [&] { return joinFilled({owner, titleOf(study, schema, record)}, ", "); };
        if (m_limits.refused.contains(record.id) && !isOurs) {
            clash(title(), {}, m_limits.refused[record.id], contentsOf(study, schema, record));
            return false;
        }
        if (done.added.contains(record.id)) {
            return true;
        }
        const bool needed = anyWithin(schema, record, [this](const Schema&, const Record& each) {
            return m_limits.needed.contains(each.id);
        });
        const bool edited = isEdited(schema, record, done);
        if (isOurs && (needed || edited)) {
            clash(title(), {}, Tr::tr("Kept, since it is changed or used here"), Tr::tr("Deleted"));
        } else if (needed) {
            clash(title(), {}, Tr::tr("Deleted, and brought back"), Tr::tr("Something new refers to it"));
        } else if (edited) {
            clash(title(), {}, Tr::tr("Deleted"), contentsOf(study, schema, record));
        }
        if (isOurs && owner.isEmpty() && !needed && !edited) {
            m_deleted << shortened(title(), 40);
        }
        return needed || (isOurs && edited);
    }

    /// Ours, unless theirs alone has reordered those that both have; each with what the other alone has,
    /// after what it follows there.
    IdList orderOf(const RecordRefs& ours, const RecordRefs& theirs, const Record* owner,
                   const QString& title)
    {
        const auto idsOf = [](const RecordRefs& records) {
            IdList ids;
            std::ranges::transform(records, std::back_inserter(ids), &Record::id);
            return ids;
        };
        IdList leading = idsOf(ours);
        IdList other = idsOf(theirs);
        const QSet<Id> shared =
            QSet<Id>(leading.begin(), leading.end()) & QSet<Id>(other.begin(), other.end());
        const auto isShared = [&shared](Id id) { return shared.contains(id); };
        const auto reorderedBy = [&](const Doings& done) {
            return owner ? done.reordered.contains(owner->id) : done.reordered.intersects(shared);
        };
        if (!std::ranges::equal(leading | std::views::filter(isShared),
                                other | std::views::filter(isShared)) &&
            reorderedBy(m_c.byThem)) {
            if (reorderedBy(m_c.byUs)) {
                clash(title, Tr::tr("Order"), Tr::tr("Reordered"), Tr::tr("Reordered in another way"));
            } else {
                std::swap(leading, other);
            }
        }
        QHash<Id, IdList> following;
        Id last = Id::None;
        for (const Id id : std::as_const(other)) {
            if (isShared(id)) {
                last = id;
            } else {
                following[last] << id;
            }
        }
        IdList order;
        last = Id::None;
        for (const Id id : std::as_const(leading)) {
            if (isShared(id)) {
                order += following.take(std::exchange(last, id));
            }
            order << id;
        }
        return order + following.take(last);
    }

    std::vector<RecordPtr> weaveList(const Schema& schema, const RecordRefs& ours, const RecordRefs& theirs,
                                     const Record* owner, const QString& title)
    {
        QHash<Id, std::pair<const Record*, const Record*>> sides;
        for (const Record* each : ours) {
            sides[each->id].first = each;
        }
        for (const Record* each : theirs) {
            sides[each->id].second = each;
        }
        std::vector<RecordPtr> woven;
        for (const Id id : orderOf(ours, theirs, owner, owner ? title : QString(schema.key))) {
            const auto [own, other] = sides[id];
            m_place = {m_place.table, owner ? m_place.top : id, id};
            if (own && other) {
                woven.push_back(weaveRecord(schema, *own, *other, title));
            } else if (stays(schema, own ? *own : *other, own != nullptr, title)) {
                woven.push_back(schema.clone(own ? *own : *other));
            }
        }
        return woven;
    }

    RecordPtr weaveRecord(const Schema& schema, const Record& own, const Record& other, const QString& owner)
    {
        const auto woven = schema.clone(own);
        if (schema.equal(own, other)) {
            return woven;
        }
        const QString title = joinFilled({owner, titleOf(m_c.ours, schema, own)}, ", ");
        if (m_limits.refused.contains(own.id)) {
            clash(title, {}, m_limits.refused[own.id], contentsOf(m_c.theirs, schema, other));
            return woven;
        }
        for (const Field& field : schema.fields) {
            if (!m_c.byThem.hasChanged(other, field) || isOfApproval(field) ||
                field.get(own) == field.get(other)) {
                continue;
            }
            if (m_c.byUs.hasChanged(own, field)) {
                const auto text = field.picture ? displayText : editText;
                clash(title, field.label, text(m_c.ours, field, field.get(own)),
                      text(m_c.theirs, field, field.get(other)));
            } else {
                field.set(*woven, field.get(other));
            }
        }
        for (const ChildList& list : schema.children) {
            const std::vector<RecordPtr> children =
                weaveList(*list.schema, recordsIn(list, own), recordsIn(list, other), &own, title);
            while (list.size(*woven) > 0) {
                list.remove(*woven, list.size(*woven) - 1);
            }
            for (const RecordPtr& child : children) {
                list.schema->assign(list.insert(*woven, list.size(*woven)), *child);
            }
        }
        return woven;
    }

    const Copies& m_c;
    const Limits& m_limits;
    Woven m_woven;
    Address m_place;
    QStringList m_deleted;
};

// Each returns whether it set a further limit.

bool keepWhatIsNeeded(const Study& study, Limits& limits)
{
    const QHash<Id, Held> all = recordsById(study);
    const qsizetype before = limits.needed.size();
    for (const Held& each : all) {
        for (const Field& field : each.schema->fields) {
            for (const Id id : field.target ? idsIn(field.get(*each.record)) : IdList()) {
                if (!all.contains(id)) {
                    limits.needed << id;
                }
            }
        }
    }
    return limits.needed.size() > before;
}

bool refuseWhatIsInvalid(const Study& study, Limits& limits)
{
    const qsizetype before = limits.refused.size();
    for (const Schema* schema : tableSchemas()) {
        for (const RecordPtr& record : study.list(*schema->table)) {
            try {
                validateRecord(study, *schema, *record);
            } catch (const Error& error) {
                limits.refused.insert(
                    record->id,
                    Tr::tr("As it was, since the two do not fit together: %1").arg(error.message()));
            }
        }
        // Later tables refer to this one, and may be sound once it is.
        if (limits.refused.size() > before) {
            return true;
        }
    }
    return false;
}

/// Of two with one name, the one that has it in ours keeps it.
void separateNames(const Copies& copies, Woven& woven)
{
    for (const Schema* schema : tableSchemas()) {
        const Table table = *schema->table;
        QHash<QString, IdList> holders;
        const RecordList records = schema->naming == Naming::None ? RecordList() : woven.study.list(table);
        const auto keyOf = [schema](const Record& record) {
            return nameKey(*schema, ownName(*schema, record));
        };
        for (const RecordPtr& record : records) {
            holders[keyOf(*record)] << record->id;
        }
        for (const RecordPtr& record : records) {
            const Record* own = copies.ours.list(table).find(record->id);
            if (IdList& same = holders[keyOf(*record)];
                same.size() > 1 && (!own || keyOf(*own) != keyOf(*record))) {
                same.removeOne(record->id);
                const QString wanted = ownName(*schema, *record);
                const QString name = freeName(woven.study, table, own ? ownName(*schema, *own) : wanted);
                const auto renamed = schema->clone(*record);
                schema->fields.front().set(*renamed, name);
                woven.study.list(table).replace(renamed);
                if (own || schema->naming == Naming::Tag) {
                    woven.clashes.append({{table, record->id, record->id},
                                          titleOf(woven.study, *schema, *renamed),
                                          schema->fields.front().label,
                                          Tr::tr("%1, since another has that name").arg(name),
                                          wanted});
                } else {
                    woven.notes
                        << Tr::tr("The other copy's %1 %2 is now %3.").arg(schema->noun, wanted, name);
                }
            }
        }
    }
}

} // namespace

bool isOfApproval(const Field& field)
{
    return &field == &fieldOf<&Scenario::state>() || &field == &fieldOf<&Scenario::approvedBy>() ||
           &field == &fieldOf<&Scenario::approvedOn>();
}

Woven weave(const Copies& copies)
{
    // A round that leaves a reference with nothing to refer to, or a record that contradicts itself, is done
    // again without that.
    Limits limits;
    for (;;) {
        Woven woven = Weaver(copies, limits).run();
        if (!keepWhatIsNeeded(woven.study, limits) && !refuseWhatIsInvalid(woven.study, limits)) {
            separateNames(copies, woven);
            validateStudy(woven.study);
            return woven;
        }
    }
}

} // namespace lopa
