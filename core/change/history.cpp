#include "core/change/history.h"

#include "core/change/trust.h"
#include "core/schema/value_text.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include <QCryptographicHash>
#include <QSet>

namespace lopa {
namespace {

class Comparison {
public:
    Comparison(const Study& before, const Study& after, BlankText blankText = nullptr)
        : m_before(before), m_after(after), m_blankText(blankText)
    {
    }

    void compareTop(Table table, Id id, bool moved)
    {
        const Schema& schema = schemaOf(table);
        const Record* before = m_before.list(table).find(id);
        const Record* after = m_after.list(table).find(id);
        m_scenario = table == Table::Scenarios ? id : Id::None;
        compare(schema, before, after, {});
        if (moved && before && after) {
            add({{},
                 titleOf(m_after, schema, *after),
                 Tr::tr("Position"),
                 QString::number(m_before.list(table).positionOf(id) + 1),
                 QString::number(m_after.list(table).positionOf(id) + 1),
                 id,
                 Difference::order});
        }
    }

    std::vector<Difference> found;

private:
    void add(Difference difference)
    {
        difference.scenario = m_scenario;
        if (difference.before != difference.after) {
            found.push_back(std::move(difference));
        }
    }

    QString textOf(const Study& study, const Field& field, const Record& record) const
    {
        const Value value = field.get(record);
        if (m_blankText && isBlank(value)) {
            return m_blankText(study, field, record);
        }
        return field.picture ? displayText(study, field, value) : editText(study, field, value);
    }

    void compare(const Schema& schema, const Record* before, const Record* after, const QString& owner)
    {
        if ((!before && !after) || (before && after && schema.equal(*before, *after))) {
            return;
        }
        const QString title = joinFilled(
            {owner, after ? titleOf(m_after, schema, *after) : titleOf(m_before, schema, *before)}, ", ");
        if (!before || !after) {
            add({{},
                 title,
                 {},
                 before ? contentsOf(m_before, schema, *before) : QString(),
                 after ? contentsOf(m_after, schema, *after) : QString(),
                 (after ? after : before)->id});
            return;
        }
        for (const Field& field : schema.fields) {
            if (field.get(*before) != field.get(*after)) {
                add({{},
                     title,
                     field.label,
                     textOf(m_before, field, *before),
                     textOf(m_after, field, *after),
                     after->id,
                     field.name()});
            }
        }
        for (const ChildList& list : schema.children) {
            compareChildren(list, *before, *after, title);
        }
    }

    static const Record* childById(const ChildList& list, const Record& owner, Id id)
    {
        for (int i = 0; i < list.size(owner); ++i) {
            if (list.at(owner, i).id == id) {
                return &list.at(owner, i);
            }
        }
        return nullptr;
    }

    void compareChildren(const ChildList& list, const Record& before, const Record& after,
                         const QString& title)
    {
        // The orders are of those on both sides, and are named alike, so only a reordering sets them apart.
        QStringList oldOrder;
        QStringList newOrder;
        for (int i = 0; i < list.size(before); ++i) {
            const Record* kept = childById(list, after, list.at(before, i).id);
            compare(*list.schema, &list.at(before, i), kept, title);
            if (kept) {
                oldOrder << titleOf(m_after, *list.schema, *kept);
            }
        }
        for (int i = 0; i < list.size(after); ++i) {
            if (childById(list, before, list.at(after, i).id)) {
                newOrder << titleOf(m_after, *list.schema, list.at(after, i));
            } else {
                compare(*list.schema, nullptr, &list.at(after, i), title);
            }
        }
        add({{},
             title,
             Tr::tr("Order"),
             oldOrder.join(", "),
             newOrder.join(", "),
             after.id,
             Difference::order});
    }

    const Study& m_before;
    const Study& m_after;
    BlankText m_blankText;
    Id m_scenario = Id::None;
};

} // namespace

std::vector<Difference> differencesOf(const Change& change, const Study& before, const Study& after,
                                      BlankText blankText)
{
    QSet<Id> inserted;
    for (const Edit& edit : change.edits) {
        if (!edit.before) {
            inserted.insert(edit.id());
        }
    }
    Comparison comparison(before, after, blankText);
    for (const Schema* schema : tableSchemas()) {
        for (const Id id : change.idsIn(*schema->table)) {
            comparison.compareTop(*schema->table, id, inserted.contains(id));
        }
    }
    return std::move(comparison.found);
}

std::vector<Difference> differencesOf(const Study& before, const Study& after)
{
    Comparison comparison(before, after);
    for (const Schema* schema : tableSchemas()) {
        const Table table = *schema->table;
        IdList oldOrder = before.list(table).ids();
        IdList newOrder = after.list(table).ids();
        for (const Id id : std::as_const(newOrder)) {
            comparison.compareTop(table, id, false);
        }
        for (const Id id : std::as_const(oldOrder)) {
            if (!after.list(table).find(id)) {
                comparison.compareTop(table, id, false);
            }
        }
        oldOrder.removeIf([&](Id id) { return !after.list(table).find(id); });
        newOrder.removeIf([&](Id id) { return !before.list(table).find(id); });
        if (const auto first = std::ranges::mismatch(oldOrder, newOrder); first.in1 != oldOrder.end()) {
            comparison.found.push_back({Id::None, schema->key,
                                        Tr::tr("Order, at place %1").arg(first.in1 - oldOrder.begin() + 1),
                                        titleOf(after, *schema, after.existing(table, *first.in1)),
                                        titleOf(after, *schema, after.existing(table, *first.in2))});
        }
    }
    return std::move(comparison.found);
}

QString Revision::digest() const
{
    constexpr int groups = 5;
    const QString hex =
        QString::fromLatin1(QCryptographicHash::hash(snapshot, QCryptographicHash::Sha256).toHex());
    QStringList parts;
    for (qsizetype i = 0; i < groups; ++i) {
        parts << hex.mid(4 * i, 4);
    }
    return parts.join(u'-');
}

void addRevision(StudyFile& file, Revision revision)
{
    expectTrusted(file);
    revision.name = revision.name.simplified();
    revision.reason = revision.reason.trimmed();
    revision.approvers = revision.approvers.trimmed();
    if (revision.name.isEmpty() || revision.reason.isEmpty() || revision.approvers.isEmpty()) {
        throw Error(Tr::tr("A revision needs a name, a reason and its approvers."));
    }
    if (std::ranges::find(file.revisions, revision.name, &Revision::name) != file.revisions.end()) {
        throw Error(Tr::tr("Revision %1 has been issued already.").arg(revision.name));
    }
    file.revisions << revision;
    const Difference issued{.record = Tr::tr("revision %1").arg(revision.name),
                            .after = Tr::tr("%1; approved by %2").arg(revision.reason, revision.approvers)};
    file.history.append({revision.time, revision.author, Tr::tr("Issue revision"), {issued}});
}

QString titleOf(const Study& study, const Schema& schema, const Record& record)
{
    if (schema.single() || schema.isOnlyAList()) {
        return schema.noun;
    }
    const Field& first = schema.fields.front();
    QStringList parts{schema.noun, shortened(editText(study, first, first.get(record)), 40)};
    for (const Field& field : schema.fields) {
        if (field.isSubject) {
            parts << editText(study, field, field.get(record));
        }
    }
    return joinFilled(parts, " ");
}

QString contentsOf(const Study& study, const Schema& schema, const Record& record)
{
    const auto blank = schema.make();
    QStringList parts;
    for (const Field& field : schema.fields) {
        const Value value = field.get(record);
        if (field.required || (!field.internal && value != field.get(*blank))) {
            parts << field.label + ": " + editText(study, field, value);
        }
    }
    for (const ChildList& list : schema.children) {
        for (int i = 0; i < list.size(record); ++i) {
            parts << QString("%1 (%2)").arg(list.schema->noun,
                                            contentsOf(study, *list.schema, list.at(record, i)));
        }
    }
    return parts.isEmpty() ? Tr::tr("blank") : parts.join("; ");
}

} // namespace lopa
