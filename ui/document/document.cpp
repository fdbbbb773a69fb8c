#include "ui/document/document.h"

#include "core/change/trust.h"
#include "core/edits/minutes.h"
#include "core/edits/side_effects.h"
#include "core/merge/merge.h"
#include "core/review/open_items.h"
#include "core/schedule/schedule.h"
#include "core/schema/names.h"
#include "core/standing/statements.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/study_json.h"
#include "db/io/author.h"
#include "db/store/backups.h"
#include "db/study_files/study_files.h"

namespace lopa {
namespace {

constexpr std::chrono::minutes backupInterval{10};
constexpr std::chrono::seconds unsavedBackupInterval{10};

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, Change change)
        : QUndoCommand(change.name), m_document(document), m_change(std::move(change))
    {
    }

    void redo() override
    {
        m_document.perform(m_change, std::exchange(m_done, true) ? Tr::tr("Redo: %1").arg(m_change.name)
                                                                 : m_change.name);
    }
    void undo() override { m_document.perform(m_change.reversed(), Tr::tr("Undo: %1").arg(m_change.name)); }

private:
    Document& m_document;
    Change m_change;
    bool m_done = false;
};

Document::Document(const QString& path, bool readOnly, const QString& revision)
    : m_storage(path, readOnly, revision), m_file(m_storage.read(m_warnings))
{
    assessAfresh();
    m_undo.addStack(&m_steps);
    m_undo.addStack(&m_whatIfSteps);
    m_undo.setActiveStack(&m_steps);
    connect(&m_poll, &QTimer::timeout, this, &Document::checkFile);
    connect(&m_poll, &QTimer::timeout, this, &Document::checkClock);
    connect(&m_backups, &QTimer::timeout, this, &Document::backUp);
    // Before any view hears of it.
    connect(this, &Document::stateChanged, this, [this] { m_file.cutOff = m_storage.cutOff(); });
    // Queued, so that the banner shows first.
    connect(
        this, &Document::stateChanged, this,
        [this] {
            if (m_storage.needsRescue()) {
                m_backups.start(unsavedBackupInterval);
                backUp();
            }
        },
        Qt::QueuedConnection);
    m_backups.start(backupInterval);
    m_poll.start(std::chrono::seconds(1));
}

Document::~Document() = default;

void Document::edit(const QString& name, const std::function<void(Draft&)>& work)
{
    Draft draft(study());
    work(draft);
    addSideEffects(draft, study(), m_results, authorName(), siteNow().date());
    if (m_whatIf && !m_whatIf->whyNotKept.isEmpty() &&
        std::ranges::any_of(tableSchemas(), [&draft](const Schema* each) {
            return holdsEquipmentEvents(*each->table) && !draft.touched(*each->table).isEmpty();
        })) {
        throw Error(Tr::tr("This what-if cannot be kept, so a record of the plant would be lost with it. "
                           "Drop the what-if first."));
    }
    QStringList notes = draft.notes();
    const IdList edited = draft.touched(Table::Scenarios);
    const Study before = study();
    m_nowMet.clear();
    apply(std::move(draft).finish(name));
    notes << newlyMetText(edited) << approvedWithErrorsText(situation(), before, edited);
    notes.removeAll(QString());
    if (!notes.isEmpty()) {
        tell(notes.join(u' '));
    }
}

QString Document::newlyMetText(const IdList& edited) const
{
    IdList met = m_nowMet.keys();
    met.removeIf([&](Id id) {
        return m_nowMet[id] == Standing::Incomplete || (m_nowMet[id] == Standing::Gap && edited.contains(id));
    });
    return met.isEmpty() ? QString()
                         : Tr::tr("Now met: %1.")
                               .arg(firstFew(namesOf(study(), schemaOf<Scenario>(),
                                                     inStudyOrder(study(), Table::Scenarios, met))));
}

void Document::giveUpLackedWork()
{
    expectStoredState();
    const LackedWork work = m_file.lacked.value(0);
    if (work.backup.isEmpty() || editable()) {
        expectEditable();
        record(givingUp(work, authorName(), siteNow()));
    }
    if (!work.backup.isEmpty()) {
        giveUpWork(m_storage.path(), work.edit);
        m_file.lacked.removeIf([&work](const LackedWork& each) { return each.edit == work.edit; });
        // The history may still tell of it.
        reviewLackedWork(m_file);
        Q_EMIT stateChanged();
    }
}

void Document::assessAfresh()
{
    m_results = Results(study());
    noteTime();
    m_findings = Findings(study(), m_results, m_file.lastIssued(), m_noted);
    m_standings = Standings(situation());
}

void Document::noteTime()
{
    m_noted = siteNow();
    m_deadline = nextDeadline(study(), m_noted);
}

void Document::checkClock()
{
    if (const QDateTime now = siteNow(); now >= m_deadline || now < m_noted) {
        assessAfresh();
        Q_EMIT changed({});
    }
}

void Document::backUp()
{
    checkFile();
    if (const QString failure = m_storage.backUp(storedFile()); !failure.isEmpty()) {
        tell(failure, true);
    }
}

Situation Document::situation() const
{
    return {study(), m_results, m_findings, siteNow()};
}

void Document::expectStoredState() const
{
    if (inWhatIf()) {
        throw Error(Tr::tr("Keep or drop the what-if first, so that this rests on what is stored."));
    }
}

void Document::expectSoundFile() const
{
    if (m_storage.state() == Storage::State::Failed) {
        throw Error(
            Tr::tr("There is no verdict, approval or permit while the study is not being saved: the file "
                   "may have records that this window has not, and others would not see yours."));
    }
    if (m_storage.cutOff()) {
        throw Error(Tr::tr("There is no verdict or permit while the file cannot be read: it may have records "
                           "that this window has not."));
    }
    if (m_file.frozen) {
        throw Error(
            Tr::tr("There is no verdict or permit on an issued revision, which has no test or bypass since. "
                   "Ask in the working study."));
    }
    expectTrusted(m_file);
}

void Document::expectEditable() const
{
    if (!editable()) {
        throw Error(Tr::tr("This study is read-only. %1").arg(m_storage.reason()));
    }
}

void Document::issueRevision(const QString& name, const QString& reason, const QString& approvers)
{
    expectEditable();
    if (inWhatIf()) {
        throw Error(Tr::tr("Keep or drop the what-if before issuing a revision."));
    }
    addRevision(m_file, {.name = name,
                         .reason = reason,
                         .approvers = approvers,
                         .author = authorName(),
                         .time = siteNow(),
                         .snapshot = studyJson({study()}),
                         .leftOpen = openItemsOf(situation()).text()});
    assessAfresh();
    const Revision revision = m_file.revisions.takeLast();
    record(m_file.history.takeLast(), {}, {}, {.revisions = {revision}});
    if (m_storage.state() == Storage::State::Failed) {
        tell(Tr::tr("Revision %1 is not saved yet.").arg(revision.name), true);
        return;
    }
    tell(Tr::tr("Revision %1 is issued. Open findings: %2.").arg(revision.name, openCountsText(m_findings)));
}

void Document::apply(Change change)
{
    expectEditable();
    if (!change.empty()) {
        m_undo.activeStack()->push(new Step(*this, std::move(change)));
    }
}

void Document::merge(const Change& change, const JoinedPast& past)
{
    expectStoredState();
    const bool forGood = changesPlantRecords(change);
    if (forGood) {
        backUp();
    }
    // After the backup, which may find that the study has been taken over.
    expectEditable();
    const QList<LackedWork> lacked = m_file.lacked;
    m_joining = past;
    m_steps.push(new Step(*this, change));
    // The history would still have those edits, so nothing would say that the study lacks them again.
    if (forGood || !std::ranges::all_of(
                       lacked, [this](const LackedWork& each) { return m_file.lacked.contains(each); })) {
        m_steps.clear();
    }
}

void Document::perform(const Change& change, const QString& action)
{
    const bool timePassed = siteNow() >= m_deadline;
    const Study before = study();
    change.applyTo(m_file.study);
    m_lastChange = change;
    Update update;
    if (timePassed) {
        assessAfresh();
    } else {
        const QSet<Id> recalculated = m_results.update(study(), change);
        noteTime();
        update = {&change, m_findings.update(study(), m_results, change, recalculated, m_noted)};
        m_nowMet = m_standings.update(situation(), update.scenarios);
    }
    if (m_whatIf) {
        m_whatIf->change.append(change);
        Q_EMIT changed(update);
        return;
    }
    record({siteNow(), authorName(), action, differencesOf(change, before, study())}, change, update,
           std::exchange(m_joining, {}));
}

void Document::record(const HistoryEntry& entry, const Change& change, const Update& update,
                      JoinedPast earlier)
{
    const QList<LackedWork> lacked = m_file.lacked;
    const bool maySettleLack = !earlier.history.isEmpty() || change.empty();
    earlier.history = notesOfLackedWork(m_file, entry.author, entry.time) + earlier.history;
    m_file.history << earlier.history << entry;
    m_file.revisions << earlier.revisions;
    if (maySettleLack) {
        reviewLackedWork(m_file);
    }
    const Storage::State state = m_storage.state();
    m_storage.commit(change, study(), entry, earlier);
    Q_EMIT changed(update);
    if (m_storage.state() != state || m_file.lacked != lacked) {
        Q_EMIT stateChanged();
    }
    if (m_storage.state() == Storage::State::Writing && state == Storage::State::Writing) {
        Q_EMIT saved();
        // Only a backup shows that another copy lacks a failure or a bypass, so that does not wait ten
        // minutes.
        if (changesPlantRecords(change)) {
            QMetaObject::invokeMethod(this, &Document::backUp, Qt::QueuedConnection);
        }
    }
}

void Document::moveTo(const QString& path)
{
    try {
        const StudyFile stored = withLackOnRecord(storedFile());
        m_storage.moveTo(path, stored);
        m_file.history = stored.history;
        m_file.frozen = false;
    } catch (const Error&) {
        Q_EMIT stateChanged();
        throw;
    }

    m_backups.start(backupInterval);
    Q_EMIT stateChanged();
    Q_EMIT saved();
    backUp();
}

void Document::saveAgain()
{
    watchStorage([this] { m_storage.tryAgain(); });
    if (m_storage.state() == Storage::State::Failed) {
        throw Error(m_storage.reason());
    }
}

void Document::acceptOutsideChanges()
{
    expectStoredState();
    expectEditable();
    m_file.changedOutside = false;
    m_storage.acceptContents();
    record(acceptingOutsideChanges(authorName(), siteNow()));
    Q_EMIT stateChanged();
}

void Document::watchStorage(const std::function<void()>& work)
{
    const auto shown = [this] {
        return std::tuple(m_storage.state(), m_storage.vacated(), m_storage.reason());
    };
    const Storage::State state = m_storage.state();
    const auto before = shown();
    work();
    if (shown() == before) {
        return;
    }
    if (m_storage.state() == Storage::State::ReadOnly && state != Storage::State::ReadOnly) {
        // In a synced folder its last edits may never have reached whoever took it over.
        m_steps.clear();
        if (const QString failure = m_storage.backUp(storedFile()); !failure.isEmpty()) {
            tell(failure, true);
        }
    }
    Q_EMIT stateChanged();
    if (m_storage.state() == Storage::State::Writing) {
        m_backups.start(backupInterval);
        Q_EMIT saved();
        tell(Tr::tr("The file can be written again, and all your work is saved."));
    }
}

void Document::startWhatIf()
{
    if (inWhatIf()) {
        return;
    }
    m_whatIf = WhatIf{AssessedStudy::of(situation()), {}};
    m_undo.setActiveStack(&m_whatIfSteps);
    Q_EMIT stateChanged();
}

void Document::suppose(const QString& name, const QString& whyNotKept,
                       const std::function<void(Draft&)>& work)
{
    if (inWhatIf() && m_whatIf->whyNotKept.isEmpty() && !(study() == m_whatIf->study)) {
        throw Error(Tr::tr("Keep or drop the present what-if first."));
    }
    startWhatIf();
    m_whatIf->whyNotKept = whyNotKept;
    edit(name, work);
}

void Document::endWhatIf(bool keep)
{
    if (!inWhatIf()) {
        return;
    }
    if (keep && m_storage.state() == Storage::State::ReadOnly) {
        throw Error(Tr::tr("This study is read-only, so a what-if cannot be kept."));
    }
    if (keep && !m_whatIf->whyNotKept.isEmpty()) {
        throw Error(m_whatIf->whyNotKept);
    }
    Change tried = m_whatIf->change;
    const bool differs = !(study() == m_whatIf->study);
    const Study supposed = study();
    perform(tried.reversed(), {});
    m_whatIf.reset();
    m_whatIfSteps.clear();
    m_undo.setActiveStack(&m_steps);
    if (keep && differs) {
        tried.name = Tr::tr("Keep what-if");
        m_steps.push(new Step(*this, std::move(tried)));
    }
    Q_EMIT stateChanged();
    if (keep) {
        return;
    }
    Draft minutes(study());
    keepMinutes(minutes, supposed);
    if (Change kept = std::move(minutes).finish(Tr::tr("Keep the minutes of a what-if"));
        !kept.empty() && editable()) {
        apply(std::move(kept));
        tell(Tr::tr("The what-if is dropped. Its recommendations, comments, parked questions and "
                    "specifications are kept."));
    } else if (!kept.empty()) {
        tell(Tr::tr("This study is read-only, so the notes made in the what-if could not be kept."), true);
    }
}

void Document::checkFile()
{
    watchStorage([this] { m_storage.check(); });
    if (inWhatIf() || !m_storage.outdated()) {
        return;
    }
    try {
        QStringList warnings;
        StudyFile read = m_storage.read(warnings);
        carryLackedWork(m_file, read);
        m_file = std::move(read);
    } catch (const Error& error) {
        if (!m_file.cutOff) {
            tell(Tr::tr("Showing the study as it last was. %1").arg(error.message()), true);
            Q_EMIT stateChanged();
        }
        return;
    }
    assessAfresh();
    Q_EMIT changed({});
    Q_EMIT stateChanged();
}

} // namespace lopa
