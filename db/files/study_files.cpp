#include "db/files/study_files.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/files/file_io.h"
#include "db/json/study_json.h"
#include "db/store/database_writer.h"
#include "db/store/study_lock.h"

#include <QDir>
#include <QFileInfo>

namespace lopa {
namespace {

void expectJson(const QString& path)
{
    if (!path.endsWith(".json", Qt::CaseInsensitive)) {
        throw Error(Tr::tr("A study's name must end in .lopa or .json."));
    }
}

void addWarnings(QStringList& warnings, const QString& path, const QStringList& found)
{
    for (const QString& warning : found) {
        warnings << QDir::toNativeSeparators(path) + ": " + warning;
    }
}

} // namespace

bool isWorkingFile(const QString& path)
{
    return path.endsWith(".lopa", Qt::CaseInsensitive);
}

StudyFile readStudyFile(const QString& path, QStringList& warnings, Reading reading)
{
    StudyFile file;
    QStringList found;
    aboutFile(path, [&] {
        expectReadableFile(path);
        if (isWorkingFile(path)) {
            file = readDatabase(path, reading);
        } else {
            expectJson(path);
            file = readStudyJson(readBytes(path), found);
        }
    });
    addWarnings(warnings, path, found);
    return file;
}

StudyFile revisionOf(const StudyFile& file, const QString& name)
{
    QStringList names;
    for (const Revision& revision : file.revisions) {
        names << revision.name;
        if (revision.name != name) {
            continue;
        }
        try {
            QStringList warnings;
            return {readStudyJson(revision.snapshot, warnings).study,
                    {},
                    file.revisions.first(names.size()),
                    true};
        } catch (const Error& error) {
            throw error.at(Tr::tr("revision %1").arg(name));
        }
    }
    throw Error(Tr::tr("There is no revision “%1”. The study has: %2.")
                    .arg(name, names.isEmpty() ? Tr::tr("none") : names.join(", ")));
}

void writeStudyFile(const QString& path, const StudyFile& file, Progress& /*progress*/)
{
    aboutFile(path, [&] {
        if (isWorkingFile(path)) {
            const StudyLock lock(path);
            lock.expectHeld();
            writeDatabase(path, file);
        } else {
            expectJson(path);
            writeBytes(path, studyJson(file));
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
    aboutFile(path, [&] { library = readLibraryJson(readBytes(path), found); });
    addWarnings(warnings, path, found);
    return library;
}

void writeCompanyLibrary(const QString& path, const Study& study)
{
    aboutFile(path, [&] { writeBytes(path, libraryJson(study)); });
}

} // namespace lopa
