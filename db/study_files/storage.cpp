#include "db/study_files/storage.h"

#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/store/backups.h"
#include "db/store/store.h"
#include "db/store/study_lock.h"
#include "db/study_files/study_files.h"

namespace lopa {

Storage::Storage(const QString& path, bool readOnly, QString revision)
    : m_path(QFileInfo(path).absoluteFilePath()), m_revision(std::move(revision))
{
    aboutFile(path, [&] {
        expectReadableFile(path);
        if (!m_revision.isEmpty()) {
            m_reason = Tr::tr("This is revision %1, as it was issued.").arg(m_revision);
        } else if (readOnly) {
            m_reason = Tr::tr("It was opened for review.");
        } else if (!isWorkingFile(path)) {
            m_reason = Tr::tr("Only a .lopa file is edited in place.");
        } else if (!QFileInfo(path).isWritable()) {
            m_reason = Tr::tr("The file is write-protected.");
        } else if (m_lock = std::make_unique<StudyLock>(path); !m_lock->held()) {
            m_reason = m_lock->refusal();
        } else {
            m_store = std::make_unique<Store>(m_path);
            m_state = State::Writing;
            m_stamp = FileStamp::of(m_path);
        }
    });
}

Storage::~Storage() = default;
Storage::Storage(Storage&& other) noexcept = default;
Storage& Storage::operator=(Storage&& other) noexcept = default;

StudyFile Storage::read(QStringList& warnings)
{
    // A writer keeps the stamp that it took with the lock, so that no change since then is missed.
    if (m_state == State::ReadOnly) {
        m_stamp = FileStamp::of(m_path);
    }
    StudyFile file = readStudyFile(m_path, warnings);
    return m_revision.isEmpty() ? file : revisionOf(file, m_revision);
}

bool Storage::outdated() const
{
    return m_state == State::ReadOnly && m_revision.isEmpty() && fileChanged();
}

bool Storage::untouchedSinceFailure() const
{
    return m_state == State::Failed && !fileChanged();
}

void Storage::commit(const Change& change, const Study& study, const HistoryEntry& entry,
                     const JoinedPast& earlier)
{
    if (!stillWriting()) {
        return;
    }
    try {
        m_store->commit(change, study, entry, earlier);
        m_stamp = FileStamp::of(m_path);
    } catch (const Error& error) {
        fail(error.message());
    }
}

void Storage::check()
{
    m_vacated = m_lock && m_lock->vacated();
    stillWriting();
}

QString Storage::backUp(const StudyFile& work)
{
    try {
        if (m_state == State::Writing) {
            lopa::backUp(m_path, siteNow());
        } else if (m_state == State::Failed && m_rescued != work.history.size()) {
            backUpUnsaved(m_path, work, siteNow());
            m_rescued = work.history.size();
        }
    } catch (const Error& error) {
        if (std::exchange(m_backupFailedIn, m_state) != m_state) {
            return error.message();
        }
    }
    return {};
}

void Storage::moveTo(const QString& path, const StudyFile& work)
{
    if (QFileInfo(path) == QFileInfo(m_path)) {
        release();
    }
    writeNewStudy(path, work);
    Storage moved(path, false);
    release();
    *this = std::move(moved);
}

bool Storage::stillWriting()
{
    if (m_state == State::Writing && fileChanged()) {
        fail(FileStamp::of(m_path).exists() ? Tr::tr("Another program has changed or replaced the file.")
                                            : Tr::tr("The file has been moved or deleted."));
    }
    return m_state == State::Writing;
}

void Storage::fail(const QString& reason)
{
    m_store.reset();
    m_state = State::Failed;
    m_reason = reason;
    // While the file is still ours, the lock stops others from editing it without the unsaved work.
    if (fileChanged()) {
        m_lock.reset();
    }
}

void Storage::release()
{
    m_store.reset();
    m_lock.reset();
    if (m_state == State::Writing) {
        m_state = State::Failed;
        m_reason = Tr::tr("The file could not be written afresh.");
    }
}

} // namespace lopa
