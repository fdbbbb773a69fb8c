#pragma once

#include "core/study/criteria.h"
#include "core/study/record_list.h"
#include "core/study/scenario.h"

#include <array>
#include <ranges>

namespace lopa {

struct About;
struct ReportChoices;

/// Everything that the team entered, and nothing that can be derived from it. Cheap to copy.
class Study {
public:
    /// No records but a blank About, and the default Rules and ReportChoices.
    Study();

    const RecordList& list(Table table) const { return m_tables.at(static_cast<size_t>(table)); }
    RecordList& list(Table table) { return m_tables.at(static_cast<size_t>(table)); }

    template <class R>
    auto all() const
    {
        return list(R::table) | std::views::transform([](const RecordPtr& record) -> const R& {
                   return static_cast<const R&>(*record);
               });
    }
    template <class R>
    const R* find(Id id) const
    {
        return id == Id::None ? nullptr : static_cast<const R*>(list(R::table).find(id));
    }
    /// For ids that the study's own references guarantee.
    template <class R>
    const R& get(Id id) const
    {
        return static_cast<const R&>(existing(R::table, id));
    }
    const Record& existing(Table table, Id id) const
    {
        const Record* record = list(table).find(id);
        if (!record) {
            refuseMissing();
        }
        return *record;
    }

    const About& about() const;
    const Rules& rules() const { return static_cast<const Rules&>(list(Table::Rules).only()); }
    const ReportChoices& reportChoices() const;
    /// The safeguard or the initiator with this id, or null.
    const Equipment* equipment(Id id) const;
    const Level* levelOf(const Scenario& scenario, Id receptor) const;

    Id newId() { return Id{m_nextId++}; }
    Id nextId() const { return Id{m_nextId}; }
    /// Makes sure that no id below this one is given out.
    void reserveIdsBelow(Id id) { m_nextId = std::max(m_nextId, static_cast<qint64>(id)); }

private:
    [[noreturn]] static void refuseMissing();

    std::array<RecordList, tableCount> m_tables;
    qint64 m_nextId = 1;
};

} // namespace lopa
