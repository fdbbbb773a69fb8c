#include "app/console.h"

#include "app/import_options.h"
#include "app/text_table.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/study_files/study_files.h"

#include "db/formats/json/json.h"
#include "db/store/backups.h"
#include <QDir>
#include <QFileInfo>
#include <iostream>

namespace lopa {
void print(const QByteArray& bytes)
{
    if (!std::cout.write(bytes.data(), bytes.size()).flush()) {
        throw Error(Tr::tr("The results cannot be written to standard output."));
    }
}

void printLine(const QString& text)
{
    print(printable(text).toUtf8() + '\n');
}

void printTable(const TextRows& rows, const QList<int>& numeric)
{
    print(tableBytes(std::vector<TableRow>(rows.begin(), rows.end()), numeric));
}

void warn(const QString& text)
{
    std::cerr << "lopa: " + printable(text).toStdString() + '\n';
}

StudyFile readForCommand(const Arguments& arguments, Reading reading)
{
    const QString& path = arguments.study;
    const QString& revision = arguments.revision;
    QStringList warnings;
    StudyFile file;
    const bool imports = isForImport(path);
    if (imports) {
        const bool adds = !arguments.into.isEmpty();
        file = adds ? readStudyFile(arguments.into, warnings) : StudyFile();
        const Study before = file.study;
        file.study = importStudy(path, importChoicesFrom(arguments.import), adds ? &before : nullptr,
                                 warnings, optionsFor);
        if (adds) {
            file.history.append({siteNow(), authorName(), Tr::tr("Import %1").arg(QFileInfo(path).fileName()),
                                 differencesOf(before, file.study)});
        }
    } else if (!arguments.into.isEmpty()) {
        throw Error(Tr::tr("Only a spreadsheet or an Open-PHA file can be added to a study.")).at("--into");
    } else {
        file = readStudyFile(path, warnings, revision.isNull() ? reading : Reading::Everything);
    }
    if (!revision.isNull()) {
        aboutFile(path, [&] { file = revisionOf(file, revision); });
    }
    for (const QString& warning : std::as_const(warnings)) {
        warn(imports ? warning : Tr::tr("warning: %1").arg(warning));
    }
    if (const auto backup = file.changedOutside ? lastSoundBackup(path) : std::nullopt) {
        warn(Tr::tr("To compare it with its backup of %1: lopa diff \"%2\" \"%3\"")
                 .arg(momentText(backup->time), QDir::toNativeSeparators(backup->path), path));
    }
    return file;
}

void checkOutput(const Arguments& arguments)
{
    const QFileInfo output(arguments.output);
    if (!output.exists()) {
        return;
    }
    if (std::ranges::any_of(
            QStringList{arguments.study, arguments.oldStudy, arguments.otherStudy} + arguments.files,
            [&output](const QString& each) { return !each.isEmpty() && output == QFileInfo(each); })) {
        throw Error(
            Tr::tr("This is the study itself, or another file that is read. Those are never changed."))
            .at(arguments.output);
    }
    if (!output.isFile()) {
        throw Error(Tr::tr("This is not an ordinary file.")).at(arguments.output);
    }
    if (!arguments.force) {
        throw Error(Tr::tr("It exists. Add --force to replace it.")).at(arguments.output);
    }
}

Exit reportWritten(const Arguments& arguments)
{
    if (arguments.json) {
        print(jsonBytes({{"output", toJson(arguments.output)}}));
    } else {
        printLine(Tr::tr("Wrote %1").arg(arguments.output));
    }
    return Exit::Done;
}

} // namespace lopa
