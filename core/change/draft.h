#pragma once

#include "core/change/change.h"
#include "core/schema/walk.h"

namespace lopa {

/// A scratch copy of a study that remembers what is done to it. Dropping it, as an exception does,
/// changes nothing.
class Draft {
public:
    explicit Draft(Study study) : m_study(std::move(study)) {}

    /// The study with the edits so far.
    const Study& study() const { return m_study; }
    Id newId() { return m_study.newId(); }

    /// The record, to be changed in place. Throws Error if it is gone.
    Record& edit(const Address& address);
    template <class R>
    R& edit(Id id)
    {
        return static_cast<R&>(edit({R::table, id, id}));
    }
    template <class R>
    R& editNested(const Address& address)
    {
        return static_cast<R&>(edit(address));
    }

    /// Adds a record, at the end if the position is negative. It and all in it get new ids.
    Record& insert(Table table, const Record& record, int position = -1);
    template <class R>
    R& insert(const R& record, int position = -1)
    {
        return static_cast<R&>(insert(R::table, record, position));
    }

    /// Leaves references to the record as they are; removeRecords mends those.
    void remove(Table table, Id id);
    void move(Table table, Id id, int position);

    /// The top-level records that have been edited, added or removed so far.
    IdList touched(Table table) const { return Change{{}, m_edits}.idsIn(table); }

    /// Something that the user should be told about the edit.
    void note(const QString& text);
    const QStringList& notes() const { return m_notes; }

    /// Throws Error if the record edited last is not valid, so that a long run of edits can say which failed.
    void validate() const;

    /// Throws Error if a touched record is not valid, so that no change can make a study unreadable.
    Change finish(const QString& name) &&;

private:
    Study m_study;
    std::vector<Edit> m_edits;
    QHash<Id, std::shared_ptr<Record>> m_copies;
    Address m_last;
    QStringList m_notes;
};

} // namespace lopa
