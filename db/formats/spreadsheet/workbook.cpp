#include "db/formats/spreadsheet/workbook.h"

#include "core/text/delimited.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "db/formats/spreadsheet/decoding.h"
#include "db/formats/spreadsheet/xlsx_reader.h"

#include "db/formats/spreadsheet/docx_reader.h"
#include "db/formats/spreadsheet/ods_reader.h"
#include <QRegularExpression>

namespace lopa {
namespace {

/// Before the text is decoded, so that what is plainly too large costs no more memory than the file.
void refuseIfHuge(const QByteArray& bytes)
{
    constexpr qsizetype mostBytesInACell = qsizetype{4} * mostCharacters;
    if (bytes.size() <= mostBytesInACell) {
        return;
    }
    int rows = 0;
    qsizetype length = 0;
    bool filled = false;
    bool quoted = false;
    for (const char c : bytes) {
        const bool ends = c == '\n' || c == '\r';
        const bool parts = ends || c == ',' || c == ';' || c == '\t' || c == '|';
        quoted = quoted != (c == '"');
        length = parts ? 0 : length + 1;
        filled = filled || (!parts && c != '\0' && c != ' ' && c != '"');
        rows += ends && !quoted && std::exchange(filled, false) ? 1 : 0;
        if (rows > mostRows) {
            refuseRows();
        }
        if (length > mostBytesInACell) {
            refuseLongCell();
        }
    }
}

Sheet sheetOf(const QString& text, QChar separator, Progress& progress)
{
    Sheet sheet;
    forEachDelimited(text, separator, [&](int row, int column, QString cell, qsizetype position) {
        if (column == 0) {
            progress.step(position, text.size());
        }
        sheet.add(row, {.text = std::move(cell), .column = column});
    });
    return sheet;
}

QChar separatorOf(const QString& text, const Likeness& likeness)
{
    constexpr qsizetype sampleSize = 30000;
    std::pair<double, qsizetype> best(-1, 0);
    QChar chosen;
    const QString sample = text.left(sampleSize);
    for (const QChar separator : {u',', u';', u'\t', u'|'}) {
        std::pair<double, qsizetype> score(0, sample.count(separator));
        try {
            score.first = likeness(sheetOf(sample, separator, Progress::unwatched()));
        } catch (const Error&) {
            // It is refused in earnest if this turns out to be the separator.
            score.first = 0;
        }
        if (score > best) {
            best = score;
            chosen = separator;
        }
    }
    return chosen;
}

} // namespace

Workbook readWorkbook(const QByteArray& bytes, const Likeness& likeness, const QString& encoding,
                      Progress& progress)
{
    if (bytes.startsWith("\xD0\xCF\x11\xE0")) {
        throw Error(Tr::tr("This is an old .xls workbook, or one with a password. Open it in your "
                           "spreadsheet program and save it as .xlsx, with no password."));
    }
    if (bytes.startsWith("PK\x03\x04")) {
        const ZipReader archive(bytes);
        if (archive.has("word/document.xml")) {
            return {.sheets = readDocx(archive, progress), .isDocument = true};
        }
        return {archive.has("content.xml") ? readOds(archive, progress) : readXlsx(archive, progress)};
    }
    refuseIfHuge(bytes);
    DecodedText decoded = decodeText(bytes, encoding);
    // Old programs end a file with Ctrl+Z, and joined files keep their marks.
    QString& text = decoded.text.remove(QChar(0x1A)).remove(QChar::ByteOrderMark);
    if (text.trimmed().isEmpty()) {
        throw Error(Tr::tr("The file is empty."));
    }
    if (text.contains(QChar::Null)) {
        throw Error(
            Tr::tr("This is neither delimited text nor an .xlsx workbook: line %1 holds a NUL character.")
                .arg(QStringView(text).first(text.indexOf(QChar::Null)).count(u'\n') + 1));
    }
    if (static const QRegularExpression markup(R"(^\s*<(\?xml|!doctype|html|table)\b)",
                                               QRegularExpression::CaseInsensitiveOption);
        text.left(200).contains(markup)) {
        throw Error(Tr::tr("This is a web page or XML, whatever its name. Open it in your spreadsheet "
                           "program and save it as .xlsx."));
    }
    static const QRegularExpression declared(R"re(^"?sep=([^\r\n])"?[,;\t]*(\r\n?|\n))re",
                                             QRegularExpression::CaseInsensitiveOption);
    const auto match = declared.match(text.left(100));
    text.remove(0, match.capturedLength());
    const QChar separator = match.hasMatch() ? match.captured(1).front() : separatorOf(text, likeness);
    Workbook workbook{.guessedEncoding = decoded.guessedEncoding};
    workbook.sheets.push_back(sheetOf(text, separator, progress));
    return workbook;
}

} // namespace lopa
