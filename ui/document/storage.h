#pragma once

#include "db/store/store.h"
#include "db/store/study_lock.h"

#include <memory>

namespace lopa {

/// An open study's tie to its file: whether edits reach the disk, and if not, why.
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

    const QString& path() const { return m_path; }
    State state() const { return m_state; }
    /// Why the state is not Writing.
    const QString& reason() const { return m_reason; }

    /// Whether the program that kept this one from writing had closed the study at the last check.
    bool vacated() const { return m_vacated; }
    /// Whether a write has failed, and the file is still as this program last wrote it.
    bool untouchedSinceFailure() const;

    /// Throws Error.
    StudyFile read(QStringList& warnings);
    /// Whether a file that is only being read has been written since.
    bool outdated() const;

    /// A failure changes the state instead of throwing, and nothing more is written.
    void commit(const Change& change, const Study& study, const HistoryEntry& entry, const Revision* issued);
    /// Fails in the same way if the file is no longer the one that was written.
    void check();
    /// Backs the file up if it is being written, and has changed since the last backup. Throws Error.
    void backUp();
    /// Gives up the right to write, so that the file can be written afresh.
    void release();

private:
    void attempt(const std::function<void()>& work);

    QString m_path;
    QString m_revision;
    State m_state = State::ReadOnly;
    QString m_reason;
    FileStamp m_stamp; ///< as it was read, or last written before a failure
    bool m_vacated = false;
    std::unique_ptr<StudyLock> m_lock; ///< held, or refused
    std::unique_ptr<Store> m_store;
};

} // namespace lopa
