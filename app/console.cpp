#include "app/console.h"

#include "app/import_options.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/io/author.h"
#include "db/io/file_io.h"
#include "db/study_files/study_files.h"

#include <QStringEncoder>

#include "db/formats/json/json.h"
#include "db/store/backups.h"
#include <QDir>
#include <QFileInfo>
#include <iostream>

namespace lopa {
namespace {

/// A study's text must not be able to drive the terminal.
QString printable(QString text)
{
    for (QChar& c : text) {
        if ((c < u' ' && c != u'\n') || (c >= u'\x7F' && c < u'\xA0')) {
            c = u' ';
        }
    }
    return text;
}

/// A quick test that neither simplifying nor `printable` would change a cell.
bool isTidy(QStringView text)
{
    char16_t last = u' ';
    for (const char16_t c : std::u16string_view(text.utf16(), text.size())) {
        if (c < u' ' || (c == u' ' && last == u' ') ||
            (c >= u'\x7F' && (c <= u'\xA0' || QChar::isSpace(c)))) {
            return false;
        }
        last = c;
    }
    return last != u' ' || text.isEmpty();
}

} // namespace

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

void printTable(TextRows rows, const QList<int>& numeric)
{
    print(tableBytes(std::move(rows), numeric));
}

QByteArray tableBytes(TextRows rows, const QList<int>& numeric)
{
    QList<qsizetype> widths(rows.front().size());
    for (QStringList& row : rows) {
        for (int i = 0; i < row.size(); ++i) {
            if (!isTidy(row.at(i))) {
                row[i] = printable(row.at(i).simplified());
            }
            widths[i] = std::max(widths[i], row.at(i).size());
        }
    }
    QStringEncoder encoder(QStringEncoder::Utf8, QStringEncoder::Flag::Stateless);
    QByteArray line(encoder.requiredSpace(std::reduce(widths.begin(), widths.end(), 2 * widths.size())), ' ');
    QByteArray bytes;
    for (const QStringList& row : std::as_const(rows)) {
        char* end = line.data();
        qsizetype spaces = 0;
        for (int i = 0; i < row.size(); ++i) {
            const qsizetype spare = widths.at(i) - row[i].size();
            const qsizetype before = numeric.contains(i) ? spare : 0;
            spaces += before;
            if (!row[i].isEmpty()) {
                end = encoder.appendToBuffer(std::fill_n(end, std::exchange(spaces, 0), ' '), row[i]);
            }
            spaces += 2 + spare - before;
        }
        bytes.append(line.data(), end - line.data()).append('\n');
    }
    return bytes;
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
    if (isWorkingFile(path) && !file.frozen) {
        for (const Backup& each : backupsAheadOf(path)) {
            file.lacksWork = true;
            warnings << lackedWorkText(each) + u' ' +
                            Tr::tr("The backup is %1").arg(QDir::toNativeSeparators(each.path));
        }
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
