#pragma once

#include "core/study/id_map.h"

#include <QHash>

#include <memory>
#include <ranges>

namespace lopa {

using RecordPtr = std::shared_ptr<const Record>;

/// One table's records in order. Records never change in place, so copies share them and cost little.
class RecordList {
public:
    class Iterator {
    public:
        using value_type = RecordPtr;
        using difference_type = int;

        Iterator() = default;
        Iterator(const RecordList* list, int position) : m_list(list), m_position(position) {}

        const RecordPtr& operator*() const { return m_list->at(m_position); }
        Iterator& operator++() { return *this = {m_list, m_position + 1}; }
        Iterator operator++(int) { return std::exchange(*this, {m_list, m_position + 1}); }
        bool operator==(const Iterator&) const = default;

    private:
        const RecordList* m_list = nullptr;
        int m_position = 0;
    };

    int size() const { return static_cast<int>(m_ids.size()); }
    const RecordPtr& at(int position) const { return shared(m_ids.at(position)); }
    const IdList& ids() const { return m_ids; }
    const Record* find(Id id) const
    {
        const RecordPtr* found = m_records.find(id);
        return found ? found->get() : nullptr;
    }
    /// Of a table that has just one.
    const Record& only() const { return *m_records.first(); }
    const RecordPtr& shared(Id id) const { return m_records.value(id); }
    int positionOf(Id id) const { return static_cast<int>(m_ids.indexOf(id)); }
    Iterator begin() const { return {this, 0}; }
    Iterator end() const { return {this, size()}; }

    void insert(int position, RecordPtr record)
    {
        m_ids.insert(position, record->id);
        replace(std::move(record));
    }
    void append(RecordPtr record) { insert(size(), std::move(record)); }
    void remove(int position) { m_records.remove(m_ids.takeAt(position)); }
    /// In place of the one with the same id.
    void replace(RecordPtr record)
    {
        const Id id = record->id;
        m_records[id] = std::move(record);
    }

private:
    IdList m_ids;
    IdMap<RecordPtr> m_records;
};

} // namespace lopa
