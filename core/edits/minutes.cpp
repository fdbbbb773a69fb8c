#include "core/edits/minutes.h"

#include "core/edits/design_edits.h"
#include "core/schema/names.h"
#include "core/study/follow_up.h"
#include "core/study/proceedings.h"
#include "core/study/review.h"
#include "core/text/tr.h"

namespace lopa {
namespace {

class MinuteTaker {
public:
    MinuteTaker(Draft& draft, const Study& tried) : m_draft(draft), m_tried(tried) {}

    void keep(const Schema& schema, const Record& tried)
    {
        const Record* stored = m_draft.study().list(*schema.table).find(tried.id);
        if (!stored) {
            add(schema, tried);
        } else if (!schema.equal(*stored, tried)) {
            update(schema, tried, m_draft.edit({*schema.table, tried.id, tried.id}));
        }
    }

private:
    /// Those that are in the stored study, by the ids that they have there.
    IdList kept(const Field& field, const Record& record) const
    {
        IdList ids;
        for (const Id tried : idsIn(field.get(record))) {
            if (const Id id = m_ids.value(tried, tried);
                !nameOf(m_draft.study(), field.target(), id).isEmpty()) {
                ids << id;
            }
        }
        return ids;
    }

    static void setReferences(const Field& field, Record& record, const IdList& ids)
    {
        if (ids.isEmpty()) {
            field.set(record, {});
        } else {
            field.set(record, field.isList() ? Value(ids) : Value(ids.front()));
        }
    }

    void add(const Schema& schema, const Record& tried)
    {
        const auto copy = schema.clone(tried);
        for (const Field& field : schema.fields) {
            if (!field.target || isBlank(field.get(tried))) {
                continue;
            }
            const IdList ids = kept(field, tried);
            setReferences(field, *copy, ids);
            if (ids.isEmpty() && field.narrows) {
                schema.withdraw(*copy);
            }
        }
        if (schema.table == Table::Comments && static_cast<const Comment&>(*copy).scenario == Id::None &&
            static_cast<const Comment&>(tried).scenario != Id::None) {
            park(static_cast<const Comment&>(tried));
            return;
        }
        if (schema.table == Table::Recommendations) {
            auto& recommendation = static_cast<Recommendation&>(*copy);
            // What completing it did to the study is being dropped.
            if (recommendation.status == RecommendationStatus::Completed) {
                recommendation.status = RecommendationStatus::Open;
                recommendation.became = Id::None;
                recommendation.resolution.clear();
            }
        }
        if (schema.naming != Naming::None) {
            schema.fields.front().set(*copy,
                                      freeName(m_draft.study(), *schema.table, ownName(schema, tried)));
        }
        m_ids.insert(tried.id, m_draft.insert(*schema.table, *copy).id);
    }

    void park(const Comment& comment)
    {
        ParkedItem item;
        item.owner = comment.author;
        item.text = Tr::tr("On “%1”, tried in a what-if: %2")
                        .arg(m_tried.get<Scenario>(comment.scenario).consequence, comment.text);
        for (const Remark& reply : comment.replies) {
            item.text += u'\n' + reply.text;
        }
        m_draft.insert(item);
    }

    void update(const Schema& schema, const Record& tried, Record& stored)
    {
        const bool isRecommendation = schema.table == Table::Recommendations;
        const bool decided = isRecommendation && static_cast<const Recommendation&>(tried).status !=
                                                     static_cast<Recommendation&>(stored).status;
        for (const Field& field : schema.fields) {
            // Of a recommendation that was there before, the words are minutes, and its figures and status
            // are what was tried.
            const bool words = (field.kind == FieldKind::Text || field.kind == FieldKind::Date) &&
                               !(decided && field.member == &Recommendation::resolution);
            if ((isRecommendation && !words) ||
                (schema.naming != Naming::None && &field == &schema.fields.front())) {
                continue;
            }
            if (!field.target) {
                field.set(stored, field.get(tried));
            } else if (const IdList ids = kept(field, tried); !ids.isEmpty()) {
                setReferences(field, stored, ids);
            }
        }
        if (schema.table == Table::Comments) {
            auto& replies = static_cast<Comment&>(stored).replies;
            for (const Remark& reply : static_cast<const Comment&>(tried).replies) {
                if (!findById(replies, reply.id)) {
                    replies.emplace_back(reply).id = m_draft.newId();
                }
            }
        }
    }

    Draft& m_draft;
    const Study& m_tried;
    QHash<Id, Id> m_ids;
};

} // namespace

void keepMinutes(Draft& draft, const Study& tried)
{
    MinuteTaker taker(draft, tried);
    for (const Table table : {Table::Recommendations, Table::Team, Table::Meetings, Table::References,
                              Table::ParkingLot, Table::Comments}) {
        for (const RecordPtr& record : tried.list(table)) {
            taker.keep(schemaOf(table), *record);
        }
    }
    for (const Safeguard& each : tried.all<Safeguard>()) {
        const auto* stored = draft.study().find<Safeguard>(each.id);
        for (const Clause& clause : stored && stored->specification != each.specification
                                        ? each.specification
                                        : std::vector<Clause>()) {
            specify(draft, each.id, clause.topic, clause.text);
        }
    }
}

} // namespace lopa
