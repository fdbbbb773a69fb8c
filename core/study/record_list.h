#pragma once

#include "core/study/record.h"

#include <QHash>

#include <memory>

namespace lopa {

using RecordPtr = std::shared_ptr<const Record>;

/// One table's records in order. Records never change in place, so copies share them and cost little.
class RecordList {
public:
    int size() const { return static_cast<int>(m_records.size()); }
    const RecordPtr& at(int position) const { return m_records.at(position); }
    const IdList& ids() const { return m_ids; }
    const Record* find(Id id) const { return m_byId.value(id); }
    int positionOf(Id id) const { return static_cast<int>(m_ids.indexOf(id)); }
    auto begin() const { return m_records.begin(); }
    auto end() const { return m_records.end(); }

    void insert(int position, RecordPtr record)
    {
        m_ids.insert(position, record->id);
        m_byId.insert(record->id, record.get());
        m_records.insert(position, std::move(record));
    }
    void append(RecordPtr record) { insert(size(), std::move(record)); }
    void remove(int position)
    {
        m_byId.remove(m_ids.takeAt(position));
        m_records.removeAt(position);
    }
    /// The new record has the old one's id.
    void replace(int position, RecordPtr record)
    {
        m_byId.insert(record->id, record.get());
        m_records[position] = std::move(record);
    }

private:
    QList<RecordPtr> m_records;
    IdList m_ids;
    QHash<Id, const Record*> m_byId;
};

} // namespace lopa
