#include "db/import/rows/cell_values.h"

#include "core/text/error.h"
#include "core/text/number_format.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"

#include "db/import/mapping/understanding.h"
#include "db/import/words/figure_text.h"
#include <QRegularExpression>
#include <QStringBuilder>

namespace lopa {
namespace {

bool holdsCredits(const MappedColumn& column)
{
    return column.role == Role::LayerCredit ||
           (column.role == Role::EnablerValue && column.meaning.has(Term::Credit));
}

void forEachCell(const Sheet& sheet, const Mapping& mapping,
                 const std::function<bool(const MappedColumn&)>& wanted,
                 const std::function<void(const Cell&)>& visit)
{
    for (const MappedColumn& column : mapping.columns) {
        for (qsizetype i = wanted(column) ? mapping.firstData : std::ssize(sheet.rows);
             i < std::ssize(sheet.rows); ++i) {
            if (const Cell* cell = sheet.rows[i].at(column.column)) {
                visit(*cell);
            }
        }
    }
}

} // namespace

CellValues::CellValues(const RowTable& table, const SheetReading& how, Lines& into)
    : m_table(table), m_sheet(*table.cells), m_file(how.file),
      m_exported(table.mapping.first(Role::Rules) != nullptr), m_mark(how.mark), m_credits(how.credits),
      m_into(into)
{
    const Mapping& mapping = table.mapping;
    if (m_mark == DecimalMark::Unknown) {
        settleDecimalMark(mapping);
    }
    if (!m_credits) {
        settleCredits(mapping);
    }
}

CellValues::CellValues(const CellValues& settled, Lines& into)
    : m_table(settled.m_table), m_sheet(settled.m_sheet), m_file(settled.m_file),
      m_exported(settled.m_exported), m_mark(settled.m_mark), m_credits(settled.m_credits), m_into(into)
{
}

void CellValues::settleDecimalMark(const Mapping& mapping)
{
    // Those that can be read only one way.
    static const QRegularExpression decimal(
        R"(^[<>( ]*(?:0?([.,])\d+|\d+([.,])(?:\d{1,2}|\d{4,}|\d+(?= ?[eE][-+\d])))(?![\d.,]))");
    QSet<QString> marks;
    forEachCell(
        m_sheet, mapping, [](const MappedColumn& column) { return isNumeric(column.role); },
        [&](const Cell& cell) {
            if (cell.kind != Cell::Kind::Text) {
                return;
            }
            if (const auto match = decimal.match(cell.text); match.hasMatch()) {
                marks << match.captured(1) + match.captured(2);
            }
        });
    if (marks.size() == 1) {
        m_mark = marks.contains(",") ? DecimalMark::Comma : DecimalMark::Point;
    }
    if (m_mark == DecimalMark::Comma) {
        m_into.guessed << Tr::tr("The decimal mark is a comma.");
    }
}

void CellValues::settleCredits(const Mapping& mapping)
{
    constexpr double mostOrders = 5;
    std::optional<double> largest;
    const QList<Problem> before = m_into.problems;
    forEachCell(m_sheet, mapping, holdsCredits, [&](const Cell& cell) {
        for (const QString& line : cell.text.split(u'\n')) {
            Cell part = cell;
            part.text = figureBeforeWords(line).figure.isEmpty() ? line : figureBeforeWords(line).figure;
            largest = std::max(largest, line.contains("rrf", Qt::CaseInsensitive)
                                            ? std::nullopt
                                            : read(0, &part, Quantity::Amount).value);
        }
    });
    m_into.problems = before;
    if (largest > 1.0 && largest <= mostOrders) {
        m_credits = CreditStyle::Log;
        m_into.guessed
            << Tr::tr("Credits are orders of magnitude, since the largest is %1.").arg(plainText(*largest));
    } else if (largest && *largest <= 0.1) {
        m_credits = CreditStyle::Pfd;
        m_into.guessed << Tr::tr("Credits are PFDs, since none is over 0.1.");
    } else if (largest) {
        m_into.creditsUnsettled = true;
        const MappedColumn& first = *std::ranges::find_if(mapping.columns, holdsCredits);
        report(m_sheet.rows[mapping.firstHeading].index, first.column,
               Tr::tr("The credits are ambiguous: with a largest of %1, they could be PFDs, orders of "
                      "magnitude or RRFs. None is used until you say which.")
                   .arg(plainText(*largest)));
    }
}

void CellValues::report(int row, int column, const QString& message)
{
    m_into.problems << m_table.problemAt(row, column, message);
}

QString CellValues::originOf(int row, const Cell& cell) const
{
    return m_file % u", " % m_sheet.place(row, cell.column) % u": “" %
           (cell.text.size() > 40 ? shortened(cell.text, 40) : cell.text) % u'”';
}

Given CellValues::placed(Given given, int row, const Cell& cell) const
{
    given.column = cell.column;
    if (given.value) {
        given.origin = originOf(row, cell);
    }
    return given;
}

Given CellValues::checked(int row, const Cell& cell, double value, Quantity quantity)
{
    try {
        checkRange(value, quantity);
        return {value};
    } catch (const Error& error) {
        report(row, cell.column, error.message());
        return {.unreadable = true};
    }
}

Given CellValues::read(int row, const Cell* cell, Quantity quantity)
{
    if (!cell) {
        return {};
    }
    if (cell->struck && !saysNothing(cell->text)) {
        report(row, cell->column,
               Tr::tr("“%1” is struck through, so it is left unset.").arg(shortened(cell->text)));
        return {.unreadable = true};
    }
    if (cell->kind == Cell::Kind::Number) {
        return checked(row, *cell, cell->number, quantity);
    }
    if (cell->kind != Cell::Kind::Text) {
        const std::array messages{
            Tr::tr("The spreadsheet has made a date of it, %1."), Tr::tr("It holds the error %1."),
            Tr::tr("It is a %1 with no saved value. Open the workbook and save it again.")};
        report(row, cell->column,
               messages.at(static_cast<size_t>(cell->kind) - static_cast<size_t>(Cell::Kind::Date))
                   .arg(cell->kind == Cell::Kind::Uncalculated ? Tr::tr("formula") : cell->text));
        return {.unreadable = true};
    }
    const std::pair key(cell->text, static_cast<int>(quantity));
    if (const auto known = m_parsed.constFind(key); known != m_parsed.cend()) {
        return {*known};
    }
    if (saysNothing(cell->text)) {
        return {.disclaimed = true};
    }
    try {
        const ParsedNumber parsed = parseNumber(cell->text, quantity, m_mark);
        if (!parsed.note.isEmpty()) {
            report(row, cell->column, parsed.note);
        } else if (parsed.value) {
            m_parsed.insert(key, *parsed.value);
        }
        return {parsed.value, !parsed.value && !parsed.note.isEmpty()};
    } catch (const Error& error) {
        report(row, cell->column, error.message());
        return {.unreadable = true};
    }
}

Given CellValues::scaled(int row, const Cell& cell, const MappedColumn& column, Quantity quantity)
{
    const Meaning& heading = column.meaning;
    const HeadingUnit& unit = heading.unit;
    // A credit of 2 and a logarithm of -2 are both 1E-2.
    const int exponent =
        unit.exponent != 0 || !heading.has(Term::Credit) ? unit.exponent : (heading.has(Term::Log) ? 1 : -1);
    Given stated = read(row, &cell, exponent == 0 ? quantity : Quantity::Signed);
    if (!stated.value) {
        return stated;
    }
    double value = *stated.value;
    if (exponent != 0) {
        value = std::pow(10, value < 0 ? value : exponent * value);
    } else if (unit.period && !cell.text.contains(u'/') && !cell.text.contains(u" in ")) {
        value = 1 / value;
    }
    return checked(row, cell, value * unit.power * unit.perYear.value_or(1), quantity);
}

Given CellValues::frequency(int row, const Cell* cell, const MappedColumn& column, Quantity quantity)
{
    return cell ? placed(readFrequency(row, *cell, column, quantity), row, *cell) : Given();
}

Given CellValues::readFrequency(int row, const Cell& cell, const MappedColumn& column, Quantity quantity)
{
    const HeadingUnit& unit = column.meaning.unit;
    if (isWithheld(&column) && !saysNothing(cell.text)) {
        return {.unreadable = true};
    }
    if (cell.kind == Cell::Kind::Text && statesItsUnit(cell.text)) {
        Given own = read(row, &cell, quantity);
        if (own.value && (unit.perYear.value_or(1) != 1 || unit.power != 1) &&
            meaningOf(cell.text).unit.perYear != unit.perYear) {
            doubt(Guess::TwoUnits, cell.column);
        }
        return own;
    }
    Given given = scaled(row, cell, column, quantity);
    // Taken as it stands, an exponent or a return period would let anything be met.
    if (quantity == Quantity::Tolerable && given.value > 1.0 && !m_exported) {
        report(row, cell.column,
               Tr::tr("“%1” would be a target of more than once a year, so it is left unset. Write an "
                      "exponent as 1E-%1, a period as 1 in %1 years, and a frequency with its unit.")
                   .arg(cell.text));
        return {.unreadable = true};
    }
    return given;
}

Given CellValues::credit(int row, const Cell& cell, CreditStyle style)
{
    if (style == CreditStyle::Pfd || cell.text.contains("rrf", Qt::CaseInsensitive)) {
        return read(row, &cell, Quantity::Pfd);
    }
    Given stated = read(row, &cell, Quantity::Amount);
    if (!stated.value) {
        return stated;
    }
    if (style == CreditStyle::Rrf && *stated.value < 1) {
        report(row, cell.column,
               Tr::tr("%1 is out of range: an RRF is 1 or more.").arg(plainText(*stated.value)));
        return {.unreadable = true};
    }
    // In a column of orders of magnitude, 1E-2 is a PFD that has strayed. Read as a credit it gives next to
    // none.
    return checked(row, cell, style == CreditStyle::Rrf ? 1 / *stated.value : 1 / std::pow(10, *stated.value),
                   Quantity::Pfd);
}

Given CellValues::factor(int row, const Cell* cell, const MappedColumn& column)
{
    return cell ? placed(readFactor(row, *cell, column), row, *cell) : Given();
}

Given CellValues::readFactor(int row, const Cell& cell, const MappedColumn& column)
{
    if (column.role == Role::EnablerValue && isWithheld(&column) && !saysNothing(cell.text)) {
        return {.unreadable = true};
    }
    if (holdsCredits(column)) {
        return m_credits ? credit(row, cell, *m_credits)
                         : Given{.unreadable = read(row, &cell, Quantity::Amount).stated()};
    }
    if (column.role == Role::LayerRrf ||
        (column.role == Role::EnablerValue && column.meaning.has(Term::Rrf))) {
        return credit(row, cell, CreditStyle::Rrf);
    }
    Quantity quantity = column.role == Role::EnablerValue ? Quantity::Probability : Quantity::Pfd;
    quantity = column.meaning.enabler == EnablerKind::Multiplier ? Quantity::Factor : quantity;
    if (column.meaning.unit.percent && !cell.text.contains(u'%')) {
        Given percent = read(row, &cell, Quantity::Factor);
        // Under "%", 0.1 may be a tenth or a thousandth, and the tenth claims less.
        if (percent.value && *percent.value <= 1) {
            report(row, cell.column,
                   Tr::tr("“%1” is under a heading in per cent, and is taken as the probability %1. If it is "
                          "%1 %, write it so.")
                       .arg(cell.text));
            return percent;
        }
        return percent.value ? checked(row, cell, *percent.value / 100, quantity) : percent;
    }
    Given given = read(row, &cell, quantity);
    if (given.value && quantity == Quantity::Factor) {
        *given.value *= column.meaning.unit.perYear.value_or(1);
    }
    return given;
}

std::optional<StatedResult> CellValues::result(int row, const Cell* cell, const MappedColumn& column)
{
    if (!cell || cell->fromAbove || cell->struck || cell->kind == Cell::Kind::Uncalculated ||
        (cell->kind == Cell::Kind::Text && !looksNumeric(cell->text))) {
        m_uncalculated += cell && cell->kind == Cell::Kind::Uncalculated ? 1 : 0;
        return std::nullopt;
    }
    const bool zero = cell->kind == Cell::Kind::Number
                          ? cell->number == 0
                          : plainWords(cell->text).remove(u'0').remove(u'e').trimmed().isEmpty();
    const auto value =
        zero ? 0.0
             : read(row, cell, column.role == Role::SheetGap ? Quantity::Signed : Quantity::Frequency).value;
    if (!value) {
        return std::nullopt;
    }
    return StatedResult{column.column,
                        column.role == Role::SheetGap,
                        *value,
                        printedTolerance(cell->text, std::abs(*value)),
                        cell->text,
                        m_sheet.place(row, column.column),
                        column.meaning.receptor,
                        column.meaning.has(Term::Required)};
}

double printedTolerance(const QString& text, double value)
{
    static const QRegularExpression mantissa(R"([1-9][\d.,' ]*)");
    if (value == 0) {
        return 0;
    }
    // 1.20E-3 has three figures, and 1200 four.
    const auto figures =
        std::ranges::count_if(mantissa.match(text).captured(), [](QChar c) { return c.isDigit(); });
    return 0.5 * std::pow(10, std::floor(std::log10(value) + 1e-12) -
                                  static_cast<double>(std::clamp<qsizetype>(figures, 1, 9) - 1));
}

} // namespace lopa
