#pragma once

#include "core/change/draft.h"
#include "core/checks/findings.h"
#include "core/risk/results.h"
#include "db/study_files/storage.h"

#include "core/standing/standings.h"
#include <QObject>
#include <QTimer>
#include <QUndoGroup>
#include <QUndoStack>

namespace lopa {

/// What a Document tells its views.
struct Update {
    const Change* change = nullptr; ///< null when the whole study was read afresh
    QSet<Id> scenarios;             ///< those whose result or standing may have moved

    bool touches(Table table) const { return !change || change->touches(table); }
};

/// An open study. Every edit takes one road through it: apply, recalculate, store, signal.
class Document : public QObject {
    Q_OBJECT

public:
    /// Throws Error.
    explicit Document(const QString& path, bool readOnly = false, const QString& revision = {});
    ~Document() override;

    const Study& study() const { return m_file.study; }
    const Results& results() const { return m_results; }
    const Findings& findings() const { return m_findings; }
    Situation situation() const;
    const Standings& standings() const { return m_standings; }
    const Plant& plant() const { return m_findings.plant(); }
    const StudyFile& file() const { return m_file; }
    const Storage& storage() const { return m_storage; }
    const QStringList& warnings() const { return m_warnings; }
    /// A what-if stores nothing, so it is open to those who only read.
    bool editable() const { return inWhatIf() || m_storage.state() != Storage::State::ReadOnly; }
    QUndoGroup& undo() { return m_undo; }

    /// Makes one undo step of all that `work` does. If it throws Error, nothing changes.
    void edit(const QString& name, const std::function<void(Draft&)>& work);

    /// The same, for a change that was drafted on the present study.
    void apply(Change change);
    /// One undo step, with the other copy's history and revisions, which stay if it is undone. One that
    /// brings back lacked work, or records of the plant, cannot be undone. Throws Error.
    void merge(const Change& change, const JoinedPast& past);

    /// Freezes the study as it is. This cannot be undone. Throws Error.
    void issueRevision(const QString& name, const QString& reason, const QString& approvers);

    /// Writes the study to a new file and goes on working there. Throws Error.
    void moveTo(const QString& path);
    /// After a failure. Throws Error, with the reason, if it fails again.
    void saveAgain();

    /// So that it can be opened for editing here, though another program has it. Throws Error.
    void breakLock() { m_storage.breakLock(); }

    /// Records that what was changed outside the program has been looked at, and is to stand. Throws Error.
    void acceptOutsideChanges();

    /// After a failure, so that the file can be opened for editing again.
    void releaseLock() { m_storage.release(); }

    /// Notices what other programs have done to the file: a reader reads along, a writer stops writing.
    void checkFile();
    /// Notices a test that has fallen due, or a bypass that has begun or overrun.
    void checkClock();
    /// A failure is told once for each state of the storage.
    void backUp();

    /// From here on edits are not stored, until they are kept or dropped. Dropping them keeps the minutes.
    void startWhatIf();
    void endWhatIf(bool keep);

    /// An edit that supposes what is not so. It starts a what-if if none is on, and that can then only be
    /// dropped.
    void suppose(const QString& name, const QString& whyNotKept, const std::function<void(Draft&)>& work);
    /// Throws Error during a what-if: nothing is approved or exported on the strength of one.
    void expectStoredState() const;
    /// Throws Error unless this is the working study, and the file has all that is shown, matches its digest
    /// and lacks no work.
    void expectSoundFile() const;
    /// The first of what the file lacks. The history records it, if the study can be edited. Throws Error.
    void giveUpLackedWork();
    bool inWhatIf() const { return m_whatIf.has_value(); }

    struct WhatIf : AssessedStudy {
        Change change;      ///< all that has been tried, undone steps included
        QString whyNotKept; ///< empty if it can be
    };
    /// How things stood when the what-if began, or null.
    const WhatIf* whatIf() const { return m_whatIf ? &*m_whatIf : nullptr; }

    /// The study as it is stored, which is without any what-if.
    const Study& storedStudy() const { return m_whatIf ? m_whatIf->study : study(); }

    /// The last change that was made, undone or redone.
    const Change& lastChange() const { return m_lastChange; }

    /// Tells the user something, without a dialog.
    void tell(const QString& text, bool problem = false) { Q_EMIT told(text, problem); }

Q_SIGNALS:
    void changed(const lopa::Update& update);
    /// The file, whether it is being written, or whether a what-if is on.
    void stateChanged();
    void saved();
    void told(const QString& text, bool problem);

private:
    class Step;

    /// All that is to be saved, which leaves out a what-if.
    StudyFile storedFile() const
    {
        return {storedStudy(), m_file.history, m_file.revisions, false, m_file.changedOutside, m_file.lacked};
    }

    /// Runs what may change the state of the storage, and tells of that.
    void watchStorage(const std::function<void()>& work);
    void assessAfresh();
    /// Names the scenarios that an edit has made met, unless they simply closed their own gap.
    QString newlyMetText(const IdList& edited) const;
    void noteTime();
    void expectEditable() const;
    /// Adds an entry to the history, after any that are `earlier`. Stores them with the change, and tells the
    /// views.
    void record(const HistoryEntry& entry, const Change& change = {}, const Update& update = {},
                JoinedPast earlier = {});
    void perform(const Change& change, const QString& action);

    Storage m_storage;
    QStringList m_warnings;
    StudyFile m_file;
    Results m_results;
    Findings m_findings;
    Standings m_standings;
    Change m_lastChange;
    JoinedPast m_joining;         ///< it is stored with the next change
    QHash<Id, Standing> m_nowMet; ///< by the last change, with what they were

    QDateTime m_noted;
    QDateTime m_deadline;
    std::optional<WhatIf> m_whatIf;
    QUndoGroup m_undo;
    QUndoStack m_steps;
    QUndoStack m_whatIfSteps;
    QTimer m_poll;
    QTimer m_backups;
};

} // namespace lopa
