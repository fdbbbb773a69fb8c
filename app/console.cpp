#include "app/console.h"

#include "app/import_options.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/files/file_io.h"
#include "db/files/study_files.h"
#include "ui/document/author.h"

#include <iostream>

namespace lopa {
namespace {

/// A study's text must not be able to drive the terminal.
QString printable(QString text)
{
    for (QChar& c : text) {
        if (c.category() == QChar::Other_Control && c != u'\n') {
            c = u' ';
        }
    }
    return text;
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

void printTable(const TextRows& rows, const QList<int>& numeric)
{
    QList<qsizetype> widths(rows.front().size());
    for (const QStringList& row : rows) {
        for (int i = 0; i < row.size(); ++i) {
            widths[i] = std::max(widths[i], row[i].simplified().size());
        }
    }
    QStringList lines;
    for (const QStringList& row : rows) {
        QString line;
        for (int i = 0; i < row.size(); ++i) {
            line += (numeric.contains(i) ? row[i].simplified().rightJustified(widths[i])
                                         : row[i].simplified().leftJustified(widths[i])) +
                    "  ";
        }
        while (line.endsWith(u' ')) {
            line.chop(1);
        }
        lines << line;
    }
    printLine(lines.join(u'\n'));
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
    if (isForImport(path)) {
        const bool adds = !arguments.into.isEmpty();
        file = adds ? readStudyFile(arguments.into, warnings) : StudyFile();
        const Study before = file.study;
        file.study =
            importStudy(path, importChoicesFrom(arguments.import), adds ? &before : nullptr, warnings);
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
        warn(isForImport(path) ? warning : Tr::tr("warning: %1").arg(warning));
    }
    return file;
}

} // namespace lopa
