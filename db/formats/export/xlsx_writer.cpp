#include "db/formats/export/xlsx_writer.h"

#include "core/risk/path.h"
#include "core/study/library_entry.h"
#include "core/study/proceedings.h"
#include "core/text/dates.h"
#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/export/worksheet_table.h"
#include "db/formats/spreadsheet/sheet.h"
#include "db/io/file_io.h"
#include "db/io/zip_archive.h"

#include <QTemporaryDir>

#include "core/standing/standing.h"
#include "db/formats/export/list_tables.h"
#include "db/formats/json/revisions.h"
#include <xlsxwriter.h>

namespace lopa {
namespace {

using Entry = WorksheetTable::Entry;
using Kind = WorksheetTable::Kind;

void expect(lxw_error result)
{
    if (result != LXW_NO_ERROR) {
        throw Error(Tr::tr("The workbook cannot be written: %1").arg(lxw_strerror(result)));
    }
}

/// The library does not notice when one of its temporary files is cut short.
void expectWhole(const ZipReader& book, const QString& name, QByteArrayView ending)
{
    ZipReader::Part part(book, name);
    QByteArray tail;
    for (QByteArray piece = part.next(); !piece.isEmpty(); piece = part.next()) {
        tail = tail.right(100) + piece.right(100);
    }
    if (!tail.trimmed().endsWith(ending)) {
        throw Error(Tr::tr("The workbook cannot be written: there is no room in the temporary folder."));
    }
}

/// XML has no way to hold these.
QString printable(const QString& text)
{
    static const QRegularExpression control("[\\x{0}-\\x{8}\\x{B}\\x{C}\\x{E}-\\x{1F}\\x{FFFE}\\x{FFFF}]");
    return QString::fromUtf8(text.toUtf8()).replace(control, " ");
}

/// In a page's header & starts a code. The library finds the code &G even in &&G, so bold is switched on and
/// off between them.
QString headerText(const QString& text)
{
    constexpr qsizetype room = 110;
    QString escaped;
    for (qsizetype length = 70; escaped.isNull() || escaped.toUtf8().size() > room; length -= 5) {
        escaped = u' ' + shortened(printable(text), length).replace(u'&', "&&&B&B");
    }
    return escaped;
}

/// In characters.
double widthOf(Kind kind)
{
    static constexpr std::array widths{13.0, 30.0, 9.5, 11.0, 20.0};
    return widths.at(static_cast<size_t>(kind));
}

/// In points, and a guess: not every spreadsheet fits rows to their text when it opens a file.
double heightOf(const WorksheetTable& table, size_t row)
{
    constexpr double mostLines = 12;
    double most = 1;
    for (qsizetype i = 0; i < table.columns.size(); ++i) {
        double lines = 0;
        for (const QStringView line : table.rows[row].at(i).text.tokenize(u'\n')) {
            lines += std::ceil(1.1 * static_cast<double>(line.size()) / widthOf(table.columns[i].kind));
        }
        most = table.columns[i].kind == Kind::Detail ? most : std::max(most, lines);
    }
    return 15 * std::min(most, mostLines) + 2;
}

class Writer {
public:
    Writer(const QTemporaryDir& folder, const QString& title, const Edition& edition, Progress& progress)
        : m_path(folder.filePath("book.xlsx")), m_folder(folder.path().toUtf8()),
          m_header("&L" + headerText(title) + "&C&B" +
                   headerText(edition.issued ? edition.text : Tr::tr("DRAFT. %1").arg(edition.text)) +
                   "&B&R&A"),
          m_progress(progress)
    {
        lxw_workbook_options options{};
        options.tmpdir = m_folder.data();
        m_book = folder.isValid() ? workbook_new_opt(m_path.toUtf8().constData(), &options) : nullptr;
        expect(m_book ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
        m_heading = workbook_add_format(m_book);
        format_set_bold(m_heading);
        format_set_text_wrap(m_heading);
        format_set_font_color(m_heading, LXW_COLOR_WHITE);
        format_set_bg_color(m_heading, 0x1F3A5F);
        format_set_align(m_heading, LXW_ALIGN_VERTICAL_CENTER);
    }
    ~Writer()
    {
        if (m_book) {
            lxw_workbook_free(m_book);
        }
    }
    Q_DISABLE_COPY_MOVE(Writer)

    lxw_worksheet* addSheet(const QString& name, const WorksheetTable& table)
    {
        lxw_worksheet* sheet = workbook_add_worksheet(m_book, name.toUtf8().constData());
        expect(sheet ? LXW_NO_ERROR : LXW_ERROR_PARAMETER_VALIDATION);
        ++m_sheets;
        const auto last = static_cast<lxw_col_t>(table.columns.size() - 1);
        for (lxw_col_t i = 0; i <= last; ++i) {
            const Kind kind = table.columns[i].kind;
            // The details are there to be unfolded, and to be imported again.
            lxw_row_col_options folded{.hidden = 1, .level = 1};
            expect(worksheet_set_column_opt(sheet, i, i, widthOf(kind), nullptr,
                                            kind == Kind::Detail ? &folded : nullptr));
            expect(
                worksheet_write_string(sheet, 0, i, table.columns[i].title.toUtf8().constData(), m_heading));
            offerChoices(sheet, i, table);
        }
        for (size_t row = 0; row < table.rows.size(); ++row) {
            m_progress.step(static_cast<qint64>(row), std::ssize(table.rows));
            expect(worksheet_set_row(sheet, static_cast<lxw_row_t>(row + 1), heightOf(table, row), nullptr));
            const bool opens =
                table.firstRows.isEmpty() || table.firstRows.contains(static_cast<qsizetype>(row));
            for (lxw_col_t i = 0; i <= last; ++i) {
                const Entry& entry = table.rows[row].at(i);
                if (entry.text.size() > mostCharacters) {
                    throw Error(
                        Tr::tr("The text “%1” is longer than the 32,767 characters that a cell can hold.")
                            .arg(shortened(entry.text)));
                }
                write(sheet, static_cast<lxw_row_t>(row + 1), i, entry,
                      formatOf(table.columns[i], entry, opens));
            }
        }
        setUpForUse(sheet, table);
        return sheet;
    }

    void colourResults(lxw_worksheet* sheet, const WorksheetTable& table)
    {
        const auto column = static_cast<lxw_col_t>(table.statusColumn);
        // Green is for the bare word alone. A spreadsheet takes the first rule that holds.
        const QString cell = columnName(table.statusColumn) + u'2';
        for (const auto& [test, ink, fill] :
             {std::tuple(QString(R"(=%1="%2")").arg(cell, standingText(Standing::Met)), 0x146C39, 0xE4F4E9),
              std::tuple(QString(R"(=OR(FIND("%2",%1&"%2")<=LEN(%1),FIND("%3",%1&"%3")<=LEN(%1)))")
                             .arg(cell, standingText(Standing::Gap), standingText(Standing::Impaired)),
                         0xB0231B, 0xFDEAE8),
              std::tuple(QString(R"(=%1<>"")").arg(cell), 0x845400, 0xFFF3D6)}) {
            QByteArray formula = test.toUtf8();
            lxw_conditional_format rule{};
            rule.type = LXW_CONDITIONAL_TYPE_FORMULA;
            rule.value_string = formula.data();
            rule.stop_if_true = LXW_TRUE;
            rule.format = workbook_add_format(m_book);
            format_set_font_color(rule.format, ink);
            format_set_bg_color(rule.format, fill);
            expect(worksheet_conditional_format_range(
                sheet, 1, column, static_cast<lxw_row_t>(table.rows.size() + 1), column, &rule));
        }
    }

    QByteArray finish()
    {
        expect(workbook_close(std::exchange(m_book, nullptr)));
        const QByteArray bytes = readBytes(m_path);
        const ZipReader book(bytes);
        expectWhole(book, "xl/sharedStrings.xml", "</sst>");
        for (int i = 1; i <= m_sheets; ++i) {
            expectWhole(book, QString("xl/worksheets/sheet%1.xml").arg(i), "</worksheet>");
        }
        return bytes;
    }

private:
    static void offerChoices(lxw_worksheet* sheet, lxw_col_t column, const WorksheetTable& table)
    {
        if (const QStringList& choices = table.columns[column].choices; !choices.isEmpty()) {
            QByteArray list = '"' + choices.join(u',').toUtf8() + '"';
            lxw_data_validation rule{};
            rule.validate = LXW_VALIDATION_TYPE_LIST_FORMULA;
            rule.value_formula = list.data();
            expect(worksheet_data_validation_range(sheet, 1, column,
                                                   static_cast<lxw_row_t>(table.rows.size()), column, &rule));
        }
    }

    lxw_format* formatOf(const WorksheetTable::Column& column, const Entry& entry, bool opens)
    {
        const bool figures = column.kind == Kind::Factor || column.kind == Kind::Result;
        const bool ratio = column.title.contains(Tr::tr("Gap"));
        const bool text = !figures && !entry.number;
        lxw_format*& format = m_formats[{column.kind, ratio, text, opens}];
        if (!format) {
            format = workbook_add_format(m_book);
            format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
            format_set_text_wrap(format);
            format_set_top(format, opens ? LXW_BORDER_THIN : LXW_BORDER_HAIR);
            format_set_top_color(format, 0x8B95A3);
            if (figures) {
                format_set_align(format, LXW_ALIGN_CENTER);
                format_set_num_format(format, ratio ? "[<0.01]0.0E+0;[<100]0.0#;0" : "0.0#E+0");
            } else if (text) {
                // So that it stays text when someone edits the cell.
                format_set_num_format(format, "@");
            }
            if (column.kind == Kind::Result) {
                format_set_bg_color(format, 0xF3F5F8);
            }
        }
        return format;
    }

    static void write(lxw_worksheet* sheet, lxw_row_t row, lxw_col_t column, const Entry& entry,
                      lxw_format* format)
    {
        // What looks like the format's own escape must itself be escaped.
        static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
        const QByteArray text = printable(entry.text).replace(escape, "_x005F_").toUtf8();
        const QByteArray formula = printable(entry.formula).toUtf8();
        if (!formula.isEmpty()) {
            expect(entry.number ? worksheet_write_formula_num(sheet, row, column, formula.constData(), format,
                                                              *entry.number)
                                : worksheet_write_formula_str(sheet, row, column, formula.constData(), format,
                                                              text.constData()));
        } else if (entry.number) {
            expect(worksheet_write_number(sheet, row, column, *entry.number, format));
        } else if (text.startsWith("<r>") && text.endsWith("</r>")) {
            // The library would take this for its own rich text, and write it as markup.
            expect(worksheet_write_string(sheet, row, column, (text + ' ').constData(), format));
        } else {
            expect(worksheet_write_string(sheet, row, column, text.constData(), format));
        }
    }

    void setUpForUse(lxw_worksheet* sheet, const WorksheetTable& table) const
    {
        constexpr uint8_t a3 = 8;
        constexpr uint8_t a4 = 9;
        // In characters, at about 7 points.
        constexpr double widestOnA4 = 210;
        constexpr double widestOnA3 = 310;
        double width = 0;
        for (const WorksheetTable::Column& column : table.columns) {
            width += column.kind == Kind::Detail ? 0 : widthOf(column.kind);
        }
        expect(worksheet_set_row(sheet, 0, 46, nullptr));
        worksheet_freeze_panes(sheet, 1, 1);
        expect(worksheet_autofilter(sheet, 0, 0, static_cast<lxw_row_t>(table.rows.size()),
                                    static_cast<lxw_col_t>(table.columns.size() - 1)));
        worksheet_set_landscape(sheet);
        worksheet_set_paper(sheet, width <= widestOnA4 ? a4 : a3);
        worksheet_fit_to_pages(sheet, static_cast<uint16_t>(std::ceil(width / widestOnA3)), 0);
        worksheet_print_across(sheet);
        expect(worksheet_repeat_columns(sheet, 0, 0));
        worksheet_set_margins(sheet, 0.4, 0.4, 0.75, 0.75);
        expect(worksheet_repeat_rows(sheet, 0, 0));
        expect(worksheet_set_header(sheet, m_header.toUtf8().constData()));
        expect(worksheet_set_footer(sheet,
                                    ("&R" + Tr::tr("Page %1 of %2").arg("&P", "&N")).toUtf8().constData()));
    }

    QString m_path;
    QByteArray m_folder; ///< libxlsxwriter takes paths in UTF-8, on Windows too
    QString m_header;
    Progress& m_progress;
    lxw_workbook* m_book = nullptr;
    int m_sheets = 0;
    lxw_format* m_heading = nullptr;
    std::map<std::tuple<Kind, bool, bool, bool>, lxw_format*> m_formats;
};

} // namespace

QByteArray studyWorkbook(const StudyFile& file, Progress& progress)
{
    const Study& study = file.study;
    const AssessedStudy assessed = AssessedStudy::of(study, file.lastIssued(), siteNow());
    const Results& results = assessed.results;
    const QTemporaryDir folder;
    const Edition edition = editionOf(file, siteNow().date());
    Writer writer(folder, study.about().title, edition, progress);
    progress.nextStage(0.3);
    const WorksheetTable worksheet = worksheetTable(assessed.situation(), edition.text, progress);
    progress.nextStage(0.6);
    writer.colourResults(writer.addSheet(Tr::tr("Worksheet"), worksheet), worksheet);
    progress.nextStage(0.6);
    writer.addSheet(Tr::tr("Safeguards"), safeguardTable(assessed.situation()));
    writer.addSheet(Tr::tr("Exclusions"), exclusionTable(study, results));
    writer.addSheet(Tr::tr("Recommendations"), recommendationTable(study, results));
    progress.nextStage(0.8);
    writer.addSheet(Tr::tr("Findings"), findingTable(assessed.situation()));
    // Its tab shows as soon as the workbook is opened.
    writer.addSheet(
        edition.issued ? Tr::tr("Issued") : Tr::tr("DRAFT"),
        {.columns = {{Tr::tr("Study"), Kind::Prose},
                     {Tr::tr("Revision"), Kind::Prose},
                     {Tr::tr("Exported"), Kind::Label}},
         .rows = {{{study.about().title}, {edition.text}, {siteNow().date().toString(Qt::ISODate)}}}});
    QByteArray bytes = writer.finish();
    progress.nextStage(1);
    return bytes;
}

QByteArray tableWorkbook(const StudyFile& file, const QString& name, const WorksheetTable& table)
{
    const QTemporaryDir folder;
    Writer writer(folder, file.study.about().title, editionOf(file, siteNow().date()), Progress::unwatched());
    writer.addSheet(name, table);
    return writer.finish();
}

} // namespace lopa
