#include "core/change/draft.h"

#include "core/schema/names.h"
#include "core/schema/validation.h"
#include "core/text/tr.h"

#include <set>

namespace lopa {

Record& Draft::edit(const Address& address)
{
    if (!locate(m_study, address)) {
        throw Error(Tr::tr("That record is no longer in the study."));
    }
    m_last = address;
    const Schema& schema = schemaOf(address.table);
    std::shared_ptr<Record>& copy = m_copies[address.top];
    if (!copy) {
        RecordList& records = m_study.list(address.table);
        const int position = records.positionOf(address.top);
        copy = schema.clone(*records.at(position));
        m_edits.push_back({address.table, position, records.at(position), copy});
        records.replace(copy);
    }
    // The record lies in this draft's own copy, which is not const.
    return const_cast<Record&>(*findWithin(schema, *copy, address.id).record);
}

Record& Draft::insert(Table table, const Record& record, int position)
{
    const Schema& schema = schemaOf(table);
    const std::shared_ptr<Record> copy = schema.clone(record);
    editEachRecord(schema, *copy, [this](const Schema&, Record& each) { each.id = newId(); });
    RecordList& records = m_study.list(table);
    if (position < 0) {
        position = records.size();
    }
    records.insert(position, copy);
    m_edits.push_back({table, position, nullptr, copy});
    m_copies.insert(copy->id, copy);
    return *copy;
}

void Draft::remove(Table table, Id id)
{
    RecordList& records = m_study.list(table);
    const int position = records.positionOf(id);
    if (position < 0) {
        return;
    }
    m_edits.push_back({table, position, records.at(position), nullptr});
    records.remove(position);
}

void Draft::move(Table table, Id id, int position)
{
    RecordList& records = m_study.list(table);
    const int from = records.positionOf(id);
    if (from < 0 || from == position || position < 0 || position >= records.size()) {
        return;
    }
    const RecordPtr record = records.at(from);
    remove(table, id);
    records.insert(position, record);
    m_edits.push_back({table, position, nullptr, record});
}

void Draft::note(const QString& text)
{
    if (!text.isEmpty() && !m_notes.contains(text)) {
        m_notes << text;
    }
}

std::optional<int> Draft::choose(const QString& question, const QStringList& choices)
{
    if (m_answers && m_answers->isEmpty()) {
        throw Unanswered(question, choices);
    }
    return m_answers ? std::optional(m_answers->takeFirst()) : std::nullopt;
}

void Draft::validate() const
{
    if (const Record* record = m_study.list(m_last.table).find(m_last.top)) {
        validateRecord(m_study, schemaOf(m_last.table), *record);
    }
}

Change Draft::finish(const QString& name) &&
{
    std::erase_if(m_edits, [](const Edit& edit) {
        return edit.before && edit.after && schemaOf(edit.table).equal(*edit.before, *edit.after);
    });
    std::set<Table> renamed;
    for (const Edit& edit : m_edits) {
        const Schema& schema = schemaOf(edit.table);
        const Record* record = m_study.list(edit.table).find(edit.id());
        if (!record) {
            continue;
        }
        validateRecord(m_study, schema, *record);
        if (!edit.before || ownName(schema, *edit.before) != ownName(schema, *record)) {
            renamed.insert(edit.table);
        }
    }
    for (const Table table : renamed) {
        validateNames(m_study, table);
    }
    return {name, std::move(m_edits), m_study.nextId()};
}

} // namespace lopa
