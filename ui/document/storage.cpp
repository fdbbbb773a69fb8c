#include "ui/document/storage.h"

#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/store/backups.h"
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
        }
    });
}

StudyFile Storage::read(QStringList& warnings)
{
    m_stamp = FileStamp::of(m_path);
    StudyFile file = readStudyFile(m_path, warnings);
    return m_revision.isEmpty() ? file : revisionOf(file, m_revision);
}

bool Storage::outdated() const
{
    return m_state == State::ReadOnly && m_revision.isEmpty() && FileStamp::of(m_path) != m_stamp;
}

bool Storage::untouchedSinceFailure() const
{
    return m_state == State::Failed && FileStamp::of(m_path) == m_stamp;
}

void Storage::commit(const Change& change, const Study& study, const HistoryEntry& entry,
                     const Revision* issued)
{
    attempt([&] { m_store->commit(change, study, entry, issued); });
}

void Storage::check()
{
    m_vacated = m_lock && m_lock->vacated();
    attempt([this] { m_store->expectUntouched(); });
}

void Storage::backUp()
{
    if (m_state == State::Writing) {
        lopa::backUp(m_path, siteNow());
    }
}

void Storage::attempt(const std::function<void()>& work)
{
    if (m_state != State::Writing) {
        return;
    }
    try {
        work();
    } catch (const Error& error) {
        // While the file is still this program's, the lock keeps others from editing it without the work
        // here.
        m_stamp = m_store->stamp();
        m_store.reset();
        m_state = State::Failed;
        m_reason = error.message();
        if (!untouchedSinceFailure()) {
            m_lock.reset();
        }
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
