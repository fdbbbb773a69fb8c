#include "db/formats/test_records/test_records.h"

#include "core/schema/schema.h"
#include "core/text/error.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/formats/test_records/table_dates.h"
#include "db/formats/test_records/text_table.h"

#include <QLocale>
#include <QRegularExpression>

#include <map>

namespace lopa {
namespace {

enum class Column : std::uint8_t { Age, Tested, Failed, Passed, Result, Item, Since, Date };
using Columns = std::map<Column, qsizetype>;

/// A heading's words, without its unit.
QString headingKey(const QString& heading)
{
    static const QRegularExpression unit(
        R"(\(.*\)|\[.*\]|[ _](in[ _])?(years?|yrs?|months?|days?|hours?|hrs?|h)$|[^\p{L}])");
    return heading.simplified().toLower().remove(unit);
}

std::optional<Column> columnHeaded(const QString& heading)
{
    static const QList<std::pair<Column, QStringList>> names{
        {Column::Age, {"age", "ageattest", "time", "timeinservice", "years", "months", "days", "hours"}},
        {Column::Tested,
         {"tested", "numbertested", "notested", "ntested", "tests", "inspected", "total", "n", "count",
          "number", "quantity", "qty", "items", "numberofitems", "numberoftests"}},
        {Column::Passed, {"passed", "numberpassed", "passes"}},
        {Column::Failed,
         {"failed", "numberfailed", "nofailed", "nfailed", "failures", "foundfailed", "fail"}},
        {Column::Result, {"result", "testresult", "outcome", "passfail", "status", "asfound"}},
        {Column::Item, {"item", "tag", "device", "valve", "serial", "id", "equipment"}},
        {Column::Since,
         {"since", "lastknowngood", "previoustest", "previous", "lasttest", "lasttested", "installed",
          "installdate", "inservice", "start", "startdate"}},
        {Column::Date, {"date", "testdate", "testedon", "datetested", "dateoftest"}}};
    for (const auto& [column, words] : names) {
        if (words.contains(headingKey(heading))) {
            return column;
        }
    }
    return std::nullopt;
}

Columns columnsOf(const QStringList& row)
{
    Columns columns;
    for (qsizetype i = 0; i < row.size(); ++i) {
        if (const auto column = columnHeaded(row[i])) {
            columns.emplace(*column, i);
        }
    }
    // Beside a start and no age, "tested" is when and not how many.
    if (!columns.contains(Column::Date) && !columns.contains(Column::Age) &&
        columns.contains(Column::Tested)) {
        columns[Column::Date] = columns[Column::Tested];
        columns.erase(Column::Tested);
    }
    return columns;
}

bool isHeading(const QStringList& row)
{
    const Columns columns = columnsOf(row);
    return (columns.contains(Column::Age) || columns.contains(Column::Date)) &&
           (columns.contains(Column::Failed) || columns.contains(Column::Result));
}

std::optional<double> unitOf(const QString& heading)
{
    static const QRegularExpression unit(
        R"((?:^|[^a-z])(years?|yrs?|months?|days?|hours?|hrs?|h)(?:$|[^a-z]))");
    const auto match = unit.match(heading.toLower());
    return match.hasMatch() ? parseNumber("1 " + match.captured(1), Quantity::Years).value : std::nullopt;
}

class RowReader {
public:
    explicit RowReader(const TextTable& table) : m_columns(columnsOf(table.rows[table.headingRow]))
    {
        // One cell that can be read only one way settles the rest of the file.
        static const QRegularExpression decimal(R"(^(0|\d{4,})([.,])\d+$|^\d+([.,])(\d{1,2}|\d{4,})$)");
        for (const QStringList& row : table.rows.mid(table.headingRow + 1)) {
            if (const auto match = decimal.match(cell(row, Column::Age)); match.hasMatch()) {
                m_mark =
                    match.captured(2) + match.captured(3) == "," ? DecimalMark::Comma : DecimalMark::Point;
            }
            for (const Column column : {Column::Since, Column::Date}) {
                m_dates.learnFrom(cell(row, column));
            }
        }
    }

    bool has(Column column) const { return m_columns.contains(column); }
    QString cell(const QStringList& row, Column column) const
    {
        return has(column) ? narrowed(row.value(m_columns.at(column))).trimmed() : QString();
    }

    TestRecord read(const QStringList& row) const
    {
        TestRecord record;
        record.item = cell(row, Column::Item);
        record.since = m_dates.read(cell(row, Column::Since));
        record.date = m_dates.read(cell(row, Column::Date));
        if (has(Column::Age)) {
            record.ageYears = numberIn(cell(row, Column::Age), Quantity::Amount, Tr::tr("age"));
        }
        if (record.ageYears == 0.0 || (!record.ageYears && !record.date.isValid())) {
            throw Error(Tr::tr("It needs an age over 0, or a test date."));
        }
        if (has(Column::Tested)) {
            record.tested = static_cast<int>(
                numberIn(cell(row, Column::Tested), Quantity::Count, Tr::tr("number tested")));
        }
        const QString failed = cell(row, Column::Failed);
        record.failed = looksNumeric(failed)
                            ? static_cast<int>(numberIn(failed, Quantity::Count, Tr::tr("number failed")))
                            : (failedIn(row) ? record.tested : 0);
        if (has(Column::Passed) && !has(Column::Tested) && looksNumeric(failed)) {
            record.tested =
                record.failed + static_cast<int>(numberIn(cell(row, Column::Passed), Quantity::Count,
                                                          Tr::tr("number passed")));
        }
        schemaOf<TestRecord>().check(record);
        return record;
    }

private:
    double numberIn(const QString& text, Quantity quantity, const QString& what) const
    {
        ParsedNumber parsed;
        try {
            parsed = parseNumber(text, quantity, m_mark);
        } catch (const Error& error) {
            throw error.at(what);
        }
        if (!parsed.value) {
            throw Error(Tr::tr("The %1 is missing, or is not one number.").arg(what));
        }
        return *parsed.value;
    }

    bool failedIn(const QStringList& row) const
    {
        const bool asked = !has(Column::Result);
        const QString word = cell(row, asked ? Column::Failed : Column::Result).toLower().remove(u'.');
        if (QStringList{"fail", "failed", "f", "failure"}.contains(word) ||
            (asked && QStringList{"yes", "y", "true"}.contains(word))) {
            return true;
        }
        if (QStringList{"pass", "passed", "p", "ok"}.contains(word) ||
            (asked && QStringList{"no", "n", "false"}.contains(word))) {
            return false;
        }
        if (word.isEmpty()) {
            throw Error(asked ? Tr::tr("The number failed is missing.") : Tr::tr("The result is missing."));
        }
        throw Error(Tr::tr("“%1” is neither a pass nor a fail.").arg(shortened(word)));
    }

    Columns m_columns;
    DecimalMark m_mark = DecimalMark::Unknown;
    TableDates m_dates;
};

/// A test with no start of its own runs from the same item's test before it.
void chainDates(RecordsFile& file)
{
    int unknown = 0;
    QHash<QString, QList<QDate>> dates;
    for (const TestRecord& record : file.records) {
        dates[tagKey(record.item)] << record.date;
    }
    for (TestRecord& record : file.records) {
        if (record.ageYears || record.since.isValid()) {
            continue;
        }
        for (const QDate date : record.item.isEmpty() ? QList<QDate>() : dates[tagKey(record.item)]) {
            if (date < record.date) {
                record.since = std::max(record.since, date);
            }
        }
        unknown += record.since.isValid() ? 0 : 1;
    }
    if (unknown > 0) {
        file.warnings
            << Tr::tr(
                   "Tests with no earlier date for their item have no age, and are left out of the fit: %1.")
                   .arg(unknown);
    }
}

/// With a row for each test, a column of whole numbers that is not understood may be how many tests each row
/// stands for.
void refuseUnreadCounts(const TextTable& table)
{
    const QStringList& headings = table.rows[table.headingRow];
    if (const Columns columns = columnsOf(headings);
        columns.contains(Column::Tested) || columns.contains(Column::Passed) ||
        columns.contains(Column::Item) || columns.contains(Column::Date)) {
        return;
    }
    const TextRows rows = table.rows.mid(table.headingRow + 1);
    for (qsizetype i = 0; i < headings.size(); ++i) {
        QSet<int> values;
        qsizetype whole = 0;
        for (const QStringList& row : rows) {
            whole += row.value(i).toInt() > 0 ? 1 : 0;
            values << row.value(i).toInt();
        }
        const bool numbersRows = values.size() == rows.size() && values.contains(1) &&
                                 values.contains(static_cast<int>(rows.size()));
        if (!columnHeaded(headings[i]) && 2 * whole > rows.size() && !numbersRows) {
            throw Error(Tr::tr("The column “%1” may say how many tests each row stands for. Head it “count” "
                               "if it does, and take it out if it does not.")
                            .arg(shortened(headings[i])));
        }
    }
}

} // namespace

RecordsFile readTestRecords(const QByteArray& bytes)
{
    const TextTable table = readTextTable(bytes, isHeading);
    if (table.headingRow < 0) {
        throw Error(Tr::tr("No row has all the headings that are needed. Expected “age, tested, failed”, or "
                           "“item, last known good, test date, result”."));
    }
    refuseUnreadCounts(table);
    const RowReader reader(table);
    const QStringList& headings = table.rows[table.headingRow];
    RecordsFile file{.unitYears = unitOf(reader.cell(headings, Column::Age))};
    for (qsizetype i = table.headingRow + 1; i < table.rows.size(); ++i) {
        const QStringList& row = table.rows[i];
        const QString whole = row.join(QString()).trimmed();
        if (whole.isEmpty() || isHeading(row)) {
            continue;
        }
        if (i == table.headingRow + 1 && std::ranges::none_of(whole, [](QChar c) { return c.isDigit(); }) &&
            unitOf(reader.cell(row, Column::Age))) {
            file.unitYears = unitOf(reader.cell(row, Column::Age));
            continue;
        }
        const bool isNote =
            std::ranges::count_if(row, [](const QString& each) { return !each.trimmed().isEmpty(); }) == 1 &&
            !looksNumeric(whole);
        if (isNote || whole.startsWith("total", Qt::CaseInsensitive)) {
            file.warnings << Tr::tr("Row %1 is not a record, and is left out: %2")
                                 .arg(QString::number(i + 1), shortened(row.join(u' ')));
            continue;
        }
        try {
            if (!row.mid(headings.size()).join(QString()).trimmed().isEmpty()) {
                throw Error(Tr::tr("It has more cells than there are headings."));
            }
            file.records.push_back(reader.read(row));
        } catch (const Error& error) {
            throw error.at(Tr::tr("row %1").arg(i + 1));
        }
    }
    chainDates(file);
    return file;
}

} // namespace lopa
