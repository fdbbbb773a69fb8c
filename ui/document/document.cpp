#include "ui/document/document.h"

#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/files/study_files.h"
#include "ui/document/author.h"

namespace lopa {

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

Document::Document(const QString& path, bool readOnly)
    : m_storage(std::make_unique<Storage>(path, readOnly)), m_file(m_storage->read(m_warnings)),
      m_results(m_file.study)
{
    m_undo.addStack(&m_steps);
    m_undo.addStack(&m_trialSteps);
    m_undo.setActiveStack(&m_steps);
    connect(&m_poll, &QTimer::timeout, this, &Document::checkFile);
    m_poll.start(std::chrono::seconds(1));
}

Document::~Document() = default;

void Document::edit(const QString& name, const std::function<void(Draft&)>& work)
{
    Draft draft(study());
    work(draft);
    const QStringList notes = draft.notes();
    apply(std::move(draft).finish(name));
    if (!notes.isEmpty()) {
        tell(notes.join(u' '));
    }
}

void Document::apply(Change change)
{
    if (!editable()) {
        throw Error(Tr::tr("This study is read-only. %1").arg(m_storage->reason()));
    }
    if (!change.empty()) {
        m_undo.activeStack()->push(new Step(*this, std::move(change)));
    }
}

void Document::perform(const Change& change, const QString& action)
{
    const Study before = study();
    change.applyTo(m_file.study);
    const Update update{&change, m_results.update(study(), change)};
    if (m_trial) {
        m_trial->change.append(change);
        Q_EMIT changed(update);
        return;
    }
    m_file.history.append({siteNow(), authorName(), action, differencesOf(change, before, study())});
    const Storage::State state = m_storage->state();
    m_storage->commit(change, study(), m_file.history.back());
    Q_EMIT changed(update);
    if (m_storage->state() != state) {
        Q_EMIT stateChanged();
    } else if (state == Storage::State::Writing) {
        Q_EMIT saved();
    }
}

void Document::moveTo(const QString& path)
{
    try {
        if (QFileInfo(path) == QFileInfo(m_storage->path())) {
            m_storage->release();
        }
        writeStudyFile(path, {storedStudy(), m_file.history});
        m_storage = std::make_unique<Storage>(path, false);
    } catch (const Error&) {
        Q_EMIT stateChanged();
        throw;
    }
    Q_EMIT stateChanged();
    Q_EMIT saved();
}

void Document::startTrying()
{
    if (trying()) {
        return;
    }
    m_trial = Trial{study(), m_results, {}};
    m_undo.setActiveStack(&m_trialSteps);
    Q_EMIT stateChanged();
}

void Document::stopTrying(bool keep)
{
    if (!trying()) {
        return;
    }
    if (keep && m_storage->state() == Storage::State::ReadOnly) {
        throw Error(Tr::tr("This study is read-only, so a what-if cannot be kept."));
    }
    Change tried = m_trial->change;
    const bool differs = !(study() == m_trial->study);
    perform(tried.reversed(), {});
    m_trial.reset();
    m_trialSteps.clear();
    m_undo.setActiveStack(&m_steps);
    if (keep && differs) {
        tried.name = Tr::tr("Keep what-if");
        m_steps.push(new Step(*this, std::move(tried)));
    }
    Q_EMIT stateChanged();
}

void Document::checkFile()
{
    const Storage::State state = m_storage->state();
    m_storage->check();
    if (m_storage->state() != state) {
        Q_EMIT stateChanged();
    }
    if (trying() || !m_storage->outdated()) {
        return;
    }
    try {
        QStringList warnings;
        m_file = m_storage->read(warnings);
    } catch (const Error& error) {
        tell(Tr::tr("Showing the study as it last was. %1").arg(error.message()), true);
        return;
    }
    m_results = Results(study());
    Q_EMIT changed({});
}

} // namespace lopa
