#pragma once

#include "core/study/record.h"

#include <QHash>

#include <memory>
#include <ranges>

namespace lopa {

using RecordPtr = std::shared_ptr<const Record>;

/// One table's records in order. Records never change in place, so copies share them and cost little. They
/// lie in small blocks, since a copy that is edited must copy the block.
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
    const RecordPtr& at(int position) const
    {
        const Id id = m_ids.at(position);
        return *m_blocks.at(blockOf(id)).constFind(id);
    }
    const IdList& ids() const { return m_ids; }
    const Record* find(Id id) const
    {
        if (m_blocks.isEmpty()) {
            return nullptr;
        }
        const Block& block = m_blocks.at(blockOf(id));
        const auto found = block.constFind(id);
        return found == block.cend() ? nullptr : found->get();
    }
    int positionOf(Id id) const { return static_cast<int>(m_ids.indexOf(id)); }
    Iterator begin() const { return {this, 0}; }
    Iterator end() const { return {this, size()}; }

    void reserve(qsizetype count)
    {
        m_ids.reserve(count);
        m_blocks.resize(blockCount);
        for (Block& block : m_blocks) {
            block.reserve(count / static_cast<qsizetype>(blockCount));
        }
    }
    void insert(int position, RecordPtr record)
    {
        m_blocks.resize(blockCount);
        m_ids.insert(position, record->id);
        replace(std::move(record));
    }
    void append(RecordPtr record) { insert(size(), std::move(record)); }
    void remove(int position)
    {
        const Id id = m_ids.takeAt(position);
        m_blocks[blockOf(id)].remove(id);
    }
    /// In place of the one with the same id.
    void replace(RecordPtr record)
    {
        const Id id = record->id;
        m_blocks[blockOf(id)][id] = std::move(record);
    }

private:
    using Block = QHash<Id, RecordPtr>;
    static constexpr quint64 blockCount = 31;

    static qsizetype blockOf(Id id) { return static_cast<qsizetype>(static_cast<quint64>(id) % blockCount); }

    IdList m_ids;
    QList<Block> m_blocks;
};

} // namespace lopa
