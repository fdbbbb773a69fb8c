#pragma once

#include "core/change/history.h"
#include "db/store/file_stamp.h"
#include "db/store/seal.h"

#include <QDeadlineTimer>
#include <memory>

namespace lopa {

class Store;
class StudyLock;

/// The one owner of an open study's saving: the lock, the file as it was last seen, whether edits reach the
/// disk and if not why, and the backups.
class Storage {
public:
    enum class State : std::uint8_t {
        Writing,
        ReadOnly, ///< the study cannot be edited
        Failed,   ///< edits wait in memory, and are saved when the same file can be written again
    };

    /// Takes the right to write if it can. Throws Error if the file is no study.
    /// A revision, if one is named, is only read.
    Storage(const QString& path, bool readOnly, QString revision = {});
    ~Storage();
    Storage(Storage&& other) noexcept;
    Storage& operator=(Storage&& other) noexcept;

    const QString& path() const { return m_path; }
    State state() const { return m_state; }
    /// Why the state is not Writing.
    const QString& reason() const { return m_reason; }
    /// Whether the program that kept this one from writing had closed the study at the last check.
    bool vacated() const { return m_vacated; }
    /// Whether that program still had it.
    bool lockedByAnother() const { return m_lockedByAnother; }

    /// Whether saving has failed because another study, or other edits, are now in the file.
    bool replaced() const;

    /// Whether the file may have work that this program cannot see: saving has failed, or reading along has.
    bool cutOff() const { return m_state == State::Failed || m_unread; }

    /// Takes the lock from that program, for the next Storage of this one. Throws Error.
    void breakLock();

    /// Whether writing has stopped, and the work in memory has had no backup since.
    bool needsRescue() const { return m_rescueDue; }

    /// Throws Error.
    StudyFile read(QStringList& warnings);
    /// Whether a file that is only being read has been written since, or is worth another try.
    bool outdated() const;

    /// A failure changes the state instead of throwing, and the change waits with those that follow it.
    void commit(const Change& change, const Study& study, const HistoryEntry& entry,
                const JoinedPast& earlier = {});
    /// The next commit takes a file that was changed outside the program to be right.
    void acceptContents() { m_accepting = true; }

    /// Fails in the same way if the file is no longer the one that was written. After a failure it carries on
    /// if it can, but does not keep the user waiting for that.
    void check();

    /// The same after a failure, however long it takes.
    void tryAgain() { save(busyMilliseconds); }

    /// Backs up the file, or after a failure `work`, if it has changed since the last backup. Returns why it
    /// could not, but only once for each state.
    QString backUp(const StudyFile& work);
    /// Writes `work` to a new file, and goes on saving there. Throws Error.
    void moveTo(const QString& path, const StudyFile& work);
    /// Gives up the right to write, so that the file can be written afresh.
    void release();

private:
    /// What has not reached the file yet.
    struct Unsaved {
        Change change;
        Study study;
        JoinedPast past;
    };

    /// Writes what is waiting, and sets the state. `patience` is for a busy file, in milliseconds.
    void save(int patience);
    /// Throws Error unless the file is as this program left it, and the lock is this program's.
    void reachFile(int patience);
    void fail(const QString& reason);
    /// Trying by itself takes a tenth of the window's time at most.
    void pauseAfter(qint64 milliseconds);

    QString m_path;
    QString m_revision;
    State m_state = State::ReadOnly;
    QString m_reason;
    FileStamp m_stamp; ///< as this program last read or wrote the file
    Seal m_seal;
    FileStamp m_foreign; ///< of what was last found in the file's place
    FileStamp m_backedUp;
    std::optional<Unsaved> m_unsaved;
    QDeadlineTimer m_pause; ///< before the next try
    bool m_accepting = false;
    bool m_unread = false; ///< the last reading failed
    bool m_vacated = false;
    bool m_lockedByAnother = false;
    bool m_rescueDue = false;
    qsizetype m_rescued = -1; ///< the length of the history when unsaved work was last backed up
    std::optional<State> m_backupFailedIn;
    std::unique_ptr<StudyLock> m_lock; ///< held, or refused; none once it is released
    std::unique_ptr<Store> m_store;
};

} // namespace lopa
