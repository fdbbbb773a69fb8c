#pragma once

#include "core/change/change.h"
#include "core/schema/walk.h"
#include "core/text/error.h"

namespace lopa {

/// What an edit must have answered before it can go on.
class Unanswered : public Error {
public:
    Unanswered(const QString& question, QStringList choices) : Error(question), m_choices(std::move(choices))
    {
    }
    const QStringList& choices() const { return m_choices; }

private:
    QStringList m_choices;
};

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

    /// Says that someone is there to be asked, and what they have answered so far.
    void answerWith(const QList<int>& answers) { m_answers = answers; }
    /// The next answer, as a place among the choices. Nothing if nobody can be asked, as in a paste.
    /// Throws Unanswered, after which the edit is tried again with one answer more.
    std::optional<int> choose(const QString& question, const QStringList& choices);
    /// Whether this draft made the record.
    bool isNew(Id id) const { return id >= m_firstNewId; }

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
    Id m_firstNewId = m_study.nextId();
    std::optional<QList<int>> m_answers;
};

} // namespace lopa
