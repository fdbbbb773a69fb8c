#include "db/study_files/study_files.h"

#include "core/change/trust.h"
#include "core/edits/side_effects.h"
#include "core/schema/validation.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/formats/export/worksheet_table.h"
#include "db/formats/export/xlsx_writer.h"
#include "db/formats/json/study_json.h"
#include "db/import/import.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/store/backups.h"
#include "db/store/database_writer.h"
#include "db/store/study_lock.h"
#include "db/study_files/shipped.h"

#include "db/formats/device_data/device_sheet.h"
#include "db/store/journal.h"
#include <QDir>
#include <QFileInfo>

namespace lopa {
namespace {

void expectJson(const QString& path)
{
    if (!path.endsWith(".json", Qt::CaseInsensitive)) {
        throw Error(Tr::tr("A study's name must end in .lopa, .json, .csv or .xlsx; .tsv, .ods, .docx and "
                           ".opha files can be read too."));
    }
}

void addWarnings(QStringList& warnings, const QString& path, const QStringList& found)
{
    for (const QString& warning : found) {
        warnings << QDir::toNativeSeparators(path) + ": " + warning;
    }
}

/// A script's account may have no folder of its own for backups, and then the copy goes beside the study.
void keepReplaced(const QString& path)
{
    try {
        if (QFileInfo(path).isFile()) {
            backUp(path, siteNow());
        }
    } catch (const Error&) {
        QString beside = path + ".bak";
        for (int copy = 2; QFile::exists(beside); ++copy) {
            beside = path + QString(".%1.bak").arg(copy);
        }
        if (!copyWithJournal(path, beside)) {
            QFile::remove(beside);
            throw;
        }
    }
}

StudyFile withMismatchOnRecord(StudyFile file)
{
    if (file.changedOutside && !tellsOfOutsideChanges(file.history)) {
        file.history << exportingOutsideChanges(authorName(), siteNow());
    }
    return file;
}

} // namespace

bool isWorkingFile(const QString& path)
{
    return path.endsWith(".lopa", Qt::CaseInsensitive);
}

StudyFile readStudyFile(const QString& path, QStringList& warnings, Reading reading)
{
    if (isForImport(path)) {
        return {importStudy(path, {}, nullptr, warnings, nullptr)};
    }
    StudyFile file;
    QStringList found;
    aboutFile(path, [&] {
        expectReadableFile(path);
        if (isWorkingFile(path)) {
            file = readDatabase(path, reading);
            file.lacked = workLackedBy(path);
        } else {
            expectJson(path);
            file = readStudyJson(readBytes(path), found);
            file.changedOutside = tellsOfOutsideChanges(file.history);
        }
    });
    reviewLackedWork(file);
    found += doubtsAbout(file);
    for (const LackedWork& each : std::as_const(file.lacked)) {
        if (!each.backup.isEmpty()) {
            found << Tr::tr("That work is in the backup %1").arg(QDir::toNativeSeparators(each.backup));
        }
    }
    addWarnings(warnings, path, found);
    markEditedEntries(file.study);
    return file;
}

Study importStudy(const QString& path, ImportChoices choices, const Study* into, QStringList& warnings,
                  ImportAdvice advise)
{
    choices.intoNewStudy = into == nullptr;
    Draft draft(into ? *into : blankStudy());
    aboutFile(path, [&] {
        const Imported imported =
            importInto(draft, readImportSource(path, readBytes(path), choices.encoding), choices);
        const QStringList advice = advise ? advise(imported, choices) : QStringList();
        if (!imported.refusal.isEmpty()) {
            throw Error((QStringList{imported.refusal} + advice).join(u' '));
        }
        QStringList found;
        for (const Problem& each : imported.problems + imported.differences) {
            found << each.text();
        }
        addWarnings(warnings, path, found + imported.summary + advice);
        if (into) {
            addSideEffects(draft, *into, Results(*into), choices.author, siteNow().date());
        }
        validateStudy(draft.study());
    });
    return draft.study();
}

void writeStudyFile(const QString& path, const StudyFile& file, Progress& progress)
{
    aboutFile(path, [&] {
        if (isWorkingFile(path)) {
            const StudyLock lock(path);
            lock.expectHeld();
            keepReplaced(path);
            const QList<Backup> lackedBefore = backupsAheadOf(path);
            writeDatabase(path, withLackOnRecord(file));
            // Whoever replaces a study means to lose what it had, but may not know what it already lacked.
            for (const Backup& each : backupsAheadOf(path)) {
                if (std::ranges::count(lackedBefore, each.path, &Backup::path) == 0) {
                    giveUpWorkIn(each.path);
                }
            }
        } else if (path.endsWith(".xlsx", Qt::CaseInsensitive)) {
            writeBytes(path, studyWorkbook(file, progress));
        } else if (path.endsWith(".csv", Qt::CaseInsensitive)) {
            progress.nextStage(1);
            const AssessedStudy assessed = AssessedStudy::of(file.study, file.lastIssued(), siteNow());
            writeBytes(path, csvBytes(worksheetTable(assessed.situation(),
                                                     editionOf(file, siteNow().date()).text, progress)
                                          .texts()));
        } else {
            expectJson(path);
            const QByteArray json = studyJson(withMismatchOnRecord(withLackOnRecord(file)));
            if (json.size() > largestMegabytes * 1000 * 1000) {
                throw Error(Tr::tr("As JSON the study is over %1 MB, and could not be opened again. Keep it "
                                   "as a .lopa file.")
                                .arg(largestMegabytes));
            }
            keepReplaced(path);
            writeBytes(path, json);
        }
    });
}

CompanyLibrary readCompanyLibrary(const QString& path, QStringList& warnings)
{
    if (isWorkingFile(path)) {
        return {readStudyFile(path, warnings, Reading::StudyOnly).study, true, true, true};
    }
    CompanyLibrary library;
    QStringList found;
    aboutFile(path, [&] {
        library = (path.endsWith(".json", Qt::CaseInsensitive) ? readLibraryJson
                                                               : readDeviceSheet)(readBytes(path), found);
    });
    addWarnings(warnings, path, found);
    return library;
}

void writeCompanyLibrary(const QString& path, const Study& study)
{
    aboutFile(path, [&] { writeBytes(path, libraryJson(study)); });
}

QString changedOutsideText()
{
    return Tr::tr("The file was changed outside the program, or is damaged: it does not match its digest, so "
                  "its figures may not be the team's.");
}

QString lackedWorkText(const LackedWork& work)
{
    const QString form = Tr::tr("This file lacks work that the study once had, up to %1. It may be an older "
                                "copy, or that work never reached it.");
    return form.arg(work.edit);
}

QStringList doubtsAbout(const StudyFile& file)
{
    QStringList doubts;
    if (file.changedOutside) {
        doubts << changedOutsideText();
    }
    std::ranges::transform(file.lacked, std::back_inserter(doubts), lackedWorkText);
    if (file.cutOff) {
        doubts << Tr::tr("The program had lost touch with the study's file, which may have later work, such "
                         "as a failed test.");
    }
    return doubts;
}

StudyFile withLackOnRecord(StudyFile file)
{
    file.history += notesOfLackedWork(file, authorName(), siteNow());
    return file;
}

} // namespace lopa
