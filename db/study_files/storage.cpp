#include "db/study_files/storage.h"

#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/file_io.h"
#include "db/store/backups.h"
#include "db/store/store.h"
#include "db/store/study_lock.h"
#include "db/study_files/study_files.h"

#include <QElapsedTimer>
#include <QScopeGuard>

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
            m_lockedByAnother = !m_lock->otherHolder().isEmpty();
        } else {
            m_store = std::make_unique<Store>(m_path);
            m_state = State::Writing;
            m_stamp = FileStamp::of(m_path);
            m_seal = m_store->seal();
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
    QElapsedTimer taken;
    taken.start();
    m_unread = true;
    const auto pause = qScopeGuard([&] { pauseAfter(m_unread ? taken.elapsed() : 0); });
    StudyFile file = readStudyFile(m_path, warnings);
    m_unread = false;
    return m_revision.isEmpty() ? file : revisionOf(file, m_revision);
}

bool Storage::outdated() const
{
    return m_state == State::ReadOnly && m_revision.isEmpty() &&
           (FileStamp::of(m_path) != m_stamp || (m_unread && m_pause.hasExpired()));
}

bool Storage::replaced() const
{
    return m_state == State::Failed && m_reason == changedByAnother().message();
}

void Storage::breakLock()
{
    if (m_lockedByAnother) {
        m_lock->breakOpen();
    }
}

void Storage::commit(const Change& change, const Study& study, const HistoryEntry& entry,
                     const JoinedPast& earlier)
{
    if (m_state == State::ReadOnly) {
        return;
    }
    if (m_unsaved) {
        m_unsaved->change.append(change);
        m_unsaved->study = study;
    } else {
        m_unsaved = {change, study};
    }
    m_unsaved->past.history << earlier.history << entry;
    m_unsaved->past.revisions << earlier.revisions;
    if (m_state == State::Writing) {
        save(busyMilliseconds);
    }
}

void Storage::check()
{
    constexpr int briefly = 50;
    if (m_state != State::ReadOnly) {
        if (m_state == State::Writing || m_pause.hasExpired()) {
            save(briefly);
        }
    } else if (m_lockedByAnother || m_vacated) {
        const QString holder = m_lock->otherHolder();
        m_lockedByAnother = !holder.isEmpty() || !QFileInfo::exists(m_path);
        m_vacated = !m_lockedByAnother;
        m_reason = holder.isEmpty() || m_reason.endsWith(holder) ? m_reason : holder;
    }
}

void Storage::save(int patience)
{
    if (!m_lock || m_state == State::ReadOnly) {
        return;
    }
    QElapsedTimer taken;
    taken.start();
    try {
        reachFile(patience);
        if (m_unsaved) {
            if (m_accepting) {
                m_store->acceptContents();
            }
            JoinedPast earlier = m_unsaved->past;
            const HistoryEntry last = earlier.history.takeLast();
            m_store->commit(m_unsaved->change, m_unsaved->study, last, earlier);
            m_stamp = FileStamp::of(m_path);
            m_seal = m_store->seal();
            m_unsaved.reset();
            m_accepting = false;
        }
        if (patience != busyMilliseconds && m_state != State::Writing) {
            m_store->setPatience(busyMilliseconds);
        }
        m_state = State::Writing;
        m_reason.clear();
        m_rescueDue = false;
    } catch (const Error& error) {
        pauseAfter(m_state == State::Failed ? taken.elapsed() : 0);
        fail(error.message());
    }
}

void Storage::pauseAfter(qint64 milliseconds)
{
    constexpr int rest = 10;
    m_pause.setRemainingTime(milliseconds > 100 ? rest * milliseconds : 0);
}

void Storage::reachFile(int patience)
{
    if (const QString holder = m_lock->otherHolder(); !holder.isEmpty()) {
        throw Error(Tr::tr("The study has been taken over. %1").arg(holder));
    }
    const FileStamp stamp = FileStamp::of(m_path);
    if (!stamp.exists()) {
        throw Error(Tr::tr("The file has been moved or deleted, or its folder cannot be reached. Saving goes "
                           "on when it is back."));
    }
    // A sync client may have put the same bytes there as a new file, so it is opened afresh.
    if (!m_store || stamp != m_stamp) {
        m_store.reset();
        auto store =
            stamp == m_foreign
                ? nullptr
                : std::make_unique<Store>(m_path, m_state == State::Writing ? busyMilliseconds : patience);
        const FileStamp opened = FileStamp::of(m_path);
        if (!store || !opened.sameButForTime(m_stamp) || store->seal() != m_seal) {
            // The lock was there to keep others from editing the file without the unsaved work.
            m_lock->release();
            m_foreign = opened;
            throw changedByAnother();
        }
        m_store = std::move(store);
        m_stamp = opened;
    }
    m_lock->renew();
    m_lock->expectHeld();
}

void Storage::fail(const QString& reason)
{
    m_store.reset();
    m_rescueDue = m_rescueDue || m_state == State::Writing;
    m_reason = reason;
    // With nothing left to save, a program whose study is taken over reads along.
    m_lockedByAnother = !m_unsaved && !m_lock->otherHolder().isEmpty();
    m_state = m_lockedByAnother ? State::ReadOnly : State::Failed;
}

QString Storage::backUp(const StudyFile& work)
{
    const bool rescue = std::exchange(m_rescueDue, false) || m_state == State::Failed;
    try {
        if (rescue && m_rescued != work.history.size()) {
            backUpUnsaved(m_path, work, siteNow());
            m_rescued = work.history.size();
        } else if (m_state == State::Writing && m_backedUp != m_stamp) {
            lopa::backUp(m_path, siteNow());
            m_backedUp = m_stamp;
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
    const bool inPlace = isSameFile(path, m_path);
    if (inPlace) {
        release();
    }
    writeStudyFile(path, work);
    Storage moved(path, false);
    if (m_state == State::Failed && !inPlace) {
        noteWorkGoesOnIn(path, m_path);
    }
    release();
    *this = std::move(moved);
}

void Storage::release()
{
    m_store.reset();
    m_lock.reset();
    m_lockedByAnother = m_vacated = false;
    if (m_state == State::Writing) {
        m_state = State::Failed;
        m_reason = Tr::tr("The file could not be written afresh.");
    }
}

} // namespace lopa
