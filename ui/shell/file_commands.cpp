#include "ui/shell/file_commands.h"

#include "core/edits/removal.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/json/study_json.h"
#include "db/store/backups.h"
#include "db/study_files/shipped.h"
#include "db/study_files/study_files.h"
#include "ui/page/exporting.h"
#include "ui/page/list_view.h"
#include "ui/page/study_paths.h"

#include <QDir>

namespace lopa {

QString chooseImport(Dialogs& dialogs)
{
    return dialogs.chooseExisting(Tr::tr("Import a LOPA or a HAZOP"),
                                  Tr::tr("Spreadsheets, Word reports and Open-PHA (*.xlsx *.xlsm *.ods *.csv "
                                         "*.tsv *.txt *.docx *.opha *.json);;All files (*)"));
}

QString createStudy(Dialogs& dialogs)
{
    QString path = chooseNewStudy(dialogs, Tr::tr("New study"));
    if (path.isEmpty()) {
        return {};
    }
    Draft draft(newStudy());
    draft.edit<About>(draft.study().about().id).title = QFileInfo(path).completeBaseName();
    writeStudyFile(path, {draft.study(), {}});
    return path;
}

QString copyExample()
{
    QString path = freePath(documentsFolder(), Tr::tr("Example study"));
    const Study study = withNewIdentity(exampleStudy());
    // An earlier revision, from before the last scenario was added, gives the History page something to
    // compare.
    Draft earlier(study);
    const Id last = study.list(Table::Scenarios).ids().back();
    removeRecords(earlier, {{Table::Scenarios, last, last}});
    const Revision issued{
        "A",       Tr::tr("First issue"),       Tr::tr("Plant manager"), Tr::tr("Facilitator"),
        siteNow(), studyJson({earlier.study()})};
    writeStudyFile(path, {study, {}, {issued}});
    return path;
}

QString chooseStudy(Dialogs& dialogs)
{
    return dialogs.chooseExisting(Tr::tr("Open a study"), Tr::tr("Studies (*.lopa *.json)"));
}

std::unique_ptr<Document> openDocument(const QString& path, bool readOnly, const QString& revision)
{
    try {
        return std::make_unique<Document>(path, readOnly, revision);
    } catch (const Error& error) {
        const Backup newest = listBackups(path).value(0);
        if (newest.path.isEmpty()) {
            throw;
        }
        throw Error(Tr::tr("%1\n\nIts latest backup is of %2: see File > Restore a backup.")
                        .arg(error.message(), momentText(newest.time)));
    }
}

void saveElsewhere(Document& document, Dialogs& dialogs)
{
    const QFileInfo study(document.storage().path());
    const QDir folder = QFileInfo(study.path()).isWritable() ? study.dir() : documentsFolder();
    const QString path = dialogs.chooseNew(Tr::tr("Go on working in another file"),
                                           freePath(folder, study.completeBaseName()), studyFilter());
    if (!path.isEmpty()) {
        document.moveTo(path);
    }
}

void exportStudy(Context& context, const QString& suffix, const QString& filter)
{
    exportInBackground(context, Tr::tr("Export the study"), suffix, filter,
                       [file = context.document.file()](const QString& path, Progress& progress) {
                           writeStudyFile(path, file, progress);
                       });
}

void exportFocusedGrid(const QWidget& window, Dialogs& dialogs)
{
    const auto* view = qobject_cast<GridView*>(window.focusWidget());
    if (!view) {
        throw Error(Tr::tr("Click in the table first."));
    }
    exportGrid(*view, dialogs);
}

bool mayTakeOver(const Document& document, Dialogs& dialogs)
{
    const History& history = document.file().history;
    return dialogs.confirm(
        joinFilled({document.storage().reason(),
                    history.isEmpty() ? QString()
                                      : Tr::tr("Its last edit here is by %1, at %2.")
                                            .arg(history.back().author, momentText(history.back().time)),
                    Tr::tr("If that program is still running, it will stop saving, and keep any later work "
                           "on its own computer. Ask its user first if you can.")},
                   "\n\n"),
        Tr::tr("Take it over"));
}

bool mayClose(Document& document, Dialogs& dialogs)
{
    if (document.inWhatIf() && !(document.study() == document.storedStudy()) &&
        !dialogs.confirm(Tr::tr("The what-if has not been kept. Close the study without it?"),
                         Tr::tr("Drop the what-if"))) {
        return false;
    }
    document.endWhatIf(false);
    document.backUp();
    if (document.storage().state() != Storage::State::Failed) {
        return true;
    }
    const Unsaved answer =
        dialogs.askAboutUnsaved(Tr::tr("Your latest work is not saved. %1").arg(document.storage().reason()));
    if (answer != Unsaved::SaveElsewhere) {
        return answer == Unsaved::Lose;
    }
    try {
        saveElsewhere(document, dialogs);
    } catch (const Error& error) {
        document.tell(error.message(), true);
    }
    return document.storage().state() == Storage::State::Writing;
}

} // namespace lopa
