#pragma once

#include "core/change/change.h"

namespace lopa {

/// One value that changed, in words. A record that came or went has no `field`.
struct Difference {
    Id scenario = Id::None; ///< the scenario that holds the record, which may since have been deleted
    QString record;
    QString field;
    QString before;
    QString after;

    // For finding what each of two copies did. They are not known of an entry that came through JSON, or from
    // another copy.
    Id id = Id::None;
    QString key; ///< of the field, or `order`; empty for a record that came or went

    static constexpr auto order = "#order";

    /// By their words, which are the same in every copy.
    bool operator==(const Difference& other) const
    {
        return std::tie(record, field, before, after) ==
               std::tie(other.record, other.field, other.before, other.after);
    }
};

struct HistoryEntry {
    QDateTime time;
    QString author;
    QString action;
    std::vector<Difference> differences;

    bool operator==(const HistoryEntry&) const = default;
};

/// Only ever appended to: an undo is a further entry.
using History = QList<HistoryEntry>;

/// The study as it was when it was issued. It is never changed or removed.
struct Revision {
    QString name;
    QString reason;
    QString approvers;
    QString author;
    QDateTime time;
    QByteArray snapshot; ///< as JSON, which every later release can read
    QString leftOpen;    ///< the errors, comments and unapproved scenarios at the time, in words

    bool operator==(const Revision&) const = default;

    /// The first 80 bits of its snapshot's SHA-256, in groups. It ties a printed report to the study that it
    /// is of.
    QString digest() const;
};

/// What a merge takes over from the other copy's record of its past.
struct JoinedPast {
    History history;
    QList<Revision> revisions;
};

/// An edit that the study once had, and this file has not. See trust.h.
struct LackedWork {
    QString edit;
    QString backup; ///< of this very file, that has it; empty if only the history tells of it

    bool operator==(const LackedWork&) const = default;
};

/// All that a file holds.
struct StudyFile {
    Study study;
    History history;
    QList<Revision> revisions;
    bool frozen = false;         ///< `study` is that of the last revision, not the working one
    bool changedOutside = false; ///< it does not match the digests that the program last stored with it
    QList<LackedWork> lacked;
    bool cutOff = false; ///< the program can no longer see the file, which may have later work

    QDate lastIssued() const { return revisions.isEmpty() ? QDate() : revisions.back().time.date(); }
};

/// Adds the revision and its entry in the history. Throws Error if it lacks its particulars, or its name is
/// taken.
void addRevision(StudyFile& file, Revision revision);

struct Field;
struct Schema;
/// What to say of a blank field, such as the value that is in force in its place.
using BlankText = QString (*)(const Study&, const Field&, const Record&);

/// Between two studies whose like records have the same ids.
std::vector<Difference> differencesOf(const Study& before, const Study& after);

/// What the change did, given the study on either side of it.
std::vector<Difference> differencesOf(const Change& change, const Study& before, const Study& after,
                                      BlankText blankText = nullptr);

/// "safeguard PSV-1".
QString titleOf(const Study& study, const Schema& schema, const Record& record);
/// Everything that the record holds, so that the words keep what a deletion removed.
QString contentsOf(const Study& study, const Schema& schema, const Record& record);

} // namespace lopa
