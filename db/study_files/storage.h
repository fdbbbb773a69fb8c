#pragma once

#include "core/change/history.h"
#include "db/store/file_stamp.h"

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
        Failed,   ///< edits are kept in memory only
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
    /// Whether a write has failed, and the file is still as this program last wrote it.
    bool untouchedSinceFailure() const;
    /// Whether a write has failed, and the work in memory has had no backup since.
    bool needsRescue() const { return m_state == State::Failed && m_rescued < 0; }

    /// Throws Error.
    StudyFile read(QStringList& warnings);
    /// Whether a file that is only being read has been written since.
    bool outdated() const;

    /// A failure changes the state instead of throwing, and nothing more is written.
    void commit(const Change& change, const Study& study, const HistoryEntry& entry,
                const JoinedPast& earlier = {});
    /// Fails in the same way if the file is no longer the one that was written.
    void check();
    /// Backs up the file, or after a failure `work`, if it has changed since the last backup. Returns why it
    /// could not, but only once for each state.
    QString backUp(const StudyFile& work);
    /// Writes `work` to a new file, and goes on saving there. Throws Error.
    void moveTo(const QString& path, const StudyFile& work);
    /// Gives up the right to write, so that the file can be written afresh.
    void release();

private:
    bool fileChanged() const { return FileStamp::of(m_path) != m_stamp; }
    bool stillWriting();
    void fail(const QString& reason);

    QString m_path;
    QString m_revision;
    State m_state = State::ReadOnly;
    QString m_reason;
    FileStamp m_stamp; ///< as this program last read or wrote the file
    bool m_vacated = false;
    qsizetype m_rescued = -1; ///< the length of the history when unsaved work was last backed up
    std::optional<State> m_backupFailedIn;
    std::unique_ptr<StudyLock> m_lock; ///< held, or refused
    std::unique_ptr<Store> m_store;
};

} // namespace lopa
