#include "core/edits/removal.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QSet>

namespace lopa {
namespace {

class Mender {
public:
    void noteRemoved(const Schema& schema, const Record& record)
    {
        forEachRecord(schema, record, [this](const Schema& each, const Record& gone) {
            m_kinds.insert(&each);
            m_ids.insert(gone.id);
        });
    }

    void refuseIfAssessedBy(const Study& study) const
    {
        if (!m_kinds.contains(&schemaOf<Level>()) && !m_kinds.contains(&schemaOf<Receptor>())) {
            return;
        }
        QStringList numbers;
        for (const Scenario& scenario : study.all<Scenario>()) {
            if (std::ranges::any_of(scenario.severities,
                                    [this](const Severity& s) { return m_ids.contains(s.level); }) ||
                std::ranges::any_of(scenario.targets,
                                    [this](const Target& t) { return m_ids.contains(t.receptor); })) {
                numbers << scenario.number;
            }
        }
        if (!numbers.isEmpty()) {
            throw Error(Tr::tr("It is in use. First change the severity of these scenarios: %1.")
                            .arg(firstFew(numbers)));
        }
    }

    void mend(Draft& draft) const
    {
        for (const Schema* schema : tableSchemas()) {
            if (!canRefer(*schema)) {
                continue;
            }
            const RecordList records = draft.study().list(*schema->table);
            for (const RecordPtr& record : records) {
                if (refers(*schema, *record) &&
                    !mend(*schema, draft.edit({*schema->table, record->id, record->id}))) {
                    draft.remove(*schema->table, record->id);
                }
            }
        }
    }

private:
    bool aimsAtRemoved(const Field& field) const { return field.target && m_kinds.contains(&field.target()); }

    bool canRefer(const Schema& schema) const
    {
        return std::ranges::any_of(schema.fields,
                                   [this](const Field& field) { return aimsAtRemoved(field); }) ||
               std::ranges::any_of(schema.children,
                                   [this](const ChildList& list) { return canRefer(*list.schema); });
    }

    bool refers(const Schema& schema, const Record& record) const
    {
        for (const Field& field : schema.fields) {
            if (aimsAtRemoved(field) &&
                std::ranges::any_of(idsIn(field.get(record)), [this](Id id) { return m_ids.contains(id); })) {
                return true;
            }
        }
        for (const ChildList& list : schema.children) {
            for (int i = 0, count = canRefer(*list.schema) ? list.size(record) : 0; i < count; ++i) {
                if (refers(*list.schema, list.at(record, i))) {
                    return true;
                }
            }
        }
        return false;
    }

    /// False if the record means nothing without what it referred to.
    bool mend(const Schema& schema, Record& record) const
    {
        for (const Field& field : schema.fields) {
            IdList ids = aimsAtRemoved(field) ? idsIn(field.get(record)) : IdList();
            if (ids.removeIf([this](Id id) { return m_ids.contains(id); }) == 0) {
                continue;
            }
            if (field.required || field.isSubject) {
                return false;
            }
            field.set(record, ids.isEmpty() ? Value() : Value(ids));
            if (ids.isEmpty() && field.narrows) {
                schema.withdraw(record);
            }
        }
        for (const ChildList& list : schema.children) {
            for (int i = list.size(record) - 1; i >= 0; --i) {
                if (!mend(*list.schema, list.edit(record, i))) {
                    list.remove(record, i);
                }
            }
        }
        return true;
    }

    QSet<const Schema*> m_kinds;
    QSet<Id> m_ids;
};

} // namespace

void removeRecords(Draft& draft, const QList<Address>& addresses)
{
    Mender mender;
    for (const Address& address : addresses) {
        const Found found = locate(draft.study(), address);
        if (!found) {
            continue;
        }
        mender.noteRemoved(*found.schema, *found.record);
        if (found.owner) {
            found.list->remove(draft.edit(address.child(found.owner->id)), found.index);
        } else {
            draft.remove(address.table, address.id);
        }
    }
    mender.refuseIfAssessedBy(draft.study());
    mender.mend(draft);
}

} // namespace lopa
