#include "db/import/mapping/headings.h"

#include "core/text/number_parser.h"
#include "db/import/mapping/heading_roles.h"
#include <QRegularExpression>

namespace lopa {
namespace {

constexpr qsizetype rowsSearched = 100;

/// Words such as "high" and "tank" are known, but are as much at home in a cell.
qsizetype strangersIn(const Meaning& meaning)
{
    return meaning.wordsBeyond(~termsOf({Term::Plant})).size();
}

bool isHeadingWord(const Cell& cell)
{
    if (cell.kind != Cell::Kind::Text || cell.text.size() > 120) {
        return false;
    }
    const Meaning meaning = meaningOf(cell.text);
    return meaning.known > 0 && meaning.known >= strangersIn(meaning);
}

/// Forms number their columns 1, 2, 3 under the headings.
bool numbersColumns(const SheetRow& row)
{
    int expected = 0;
    for (const Cell& cell : row.cells) {
        if (!cell.fromAbove && !cell.fromLeft && plainWords(cell.text) != QString::number(++expected)) {
            return false;
        }
    }
    return expected > 3;
}

/// Whether a row next to the headings is more of them: all words, and mostly known ones.
bool continuesHeadings(const SheetRow& row, bool above)
{
    int own = 0;
    int known = 0;
    for (const Cell& cell : row.cells) {
        if (cell.fromAbove || cell.fromLeft || plainWords(cell.text).isEmpty()) {
            continue;
        }
        static const QRegularExpression rate(R"(^[(\[]?(1? ?/ ?|per |pro )\p{L}+[)\]]?$)",
                                             QRegularExpression::CaseInsensitiveOption);
        if (!above && cell.text.contains(rate)) {
            ++own;
            ++known;
            continue;
        }
        const Meaning meaning = meaningOf(cell.text);
        const bool unit = meaning.has(Term::Unit) && meaning.unknown == 0 &&
                          (!cell.text.front().isDigit() || cell.text.startsWith("1/")) &&
                          cell.text.count(u'1') <= 1;
        if ((!unit && looksNumeric(cell.text)) || cell.kind != Cell::Kind::Text ||
            (above && cell.text.contains(u':'))) {
            return false;
        }
        ++own;
        known += meaning.known > 0 && strangersIn(meaning) <= (above ? meaning.known : 0) ? 1 : 0;
    }
    // A lone cell above is a title, unless it stands over only some of the columns.
    const bool title =
        above && own == 1 &&
        (row.cells.front().column == 0 || known == 0 || meaningOf(row.cells.front().text).unknown > 0);
    return own > 0 && !title && (above ? 2 * known >= own : 3 * known >= 2 * own);
}

/// Words alone, and only under headings of figures, are their units whether or not they are known.
bool givesUnits(const SheetRow& row, const SheetRow& headings)
{
    static const QRegularExpression figure(R"(\d(?!\s*/\s*\p{L})|[02-9])");
    return std::ranges::all_of(row.cells, [&headings](const Cell& cell) {
        return cell.fromAbove || (cell.kind == Cell::Kind::Text && !cell.text.contains(figure) &&
                                  meaningOf(headings.textAt(cell.column))
                                      .hasAny({Term::Frequency, Term::Target, Term::Mitigated, Term::Pfd,
                                               Term::Probability, Term::Enabler}));
    });
}

std::pair<qsizetype, double> likeliestRow(const Sheet& sheet)
{
    std::pair<qsizetype, double> best(0, 0);
    for (qsizetype i = 0; i < std::min<qsizetype>(rowsSearched, std::ssize(sheet.rows)); ++i) {
        if (const double score = headingLikeness(sheet.rows[i]); score > best.second) {
            best = {i, score};
        }
    }
    return best;
}

void findHeadings(const Sheet& sheet, std::optional<int> stated, Mapping& mapping)
{
    constexpr qsizetype tallest = 4;
    const qsizetype count = std::ssize(sheet.rows);
    qsizetype first =
        stated ? std::ranges::lower_bound(sheet.rows, *stated, {}, &SheetRow::index) - sheet.rows.begin()
               : likeliestRow(sheet).first;
    qsizetype end = std::min(first + 1, count);
    const auto adjoins = [&sheet](qsizetype upper) {
        return sheet.rows[upper].index + 1 == sheet.rows[upper + 1].index;
    };
    while (end < count && end - first < tallest &&
           (continuesHeadings(sheet.rows[end], false) || givesUnits(sheet.rows[end], sheet.rows[end - 1]) ||
            numbersColumns(sheet.rows[end]) ||
            std::ranges::all_of(sheet.rows[end].cells, saysNothing, &Cell::text))) {
        ++end;
    }
    while (!stated && first > 0 && end - first < tallest && adjoins(first - 1) &&
           continuesHeadings(sheet.rows[first - 1], true)) {
        --first;
    }
    mapping.firstHeading = std::min(first, count);
    mapping.firstData = end;
}

/// A heading that names its own subject keeps it, and takes only qualifiers from the one above.
Meaning combined(const QStringList& parts)
{
    using enum Term;
    Meaning whole = meaningOf(parts.join(u' '));
    Meaning own = meaningOf(parts.value(parts.size() - 1));
    if (!own.hasSubject() || own.hasAny({Node, Guideword, Category}) ||
        (own.has(Layer) && whole.has(Recommendation))) {
        return whole;
    }
    for (const Term term : {Proposed, Required, Receptor, Uncredited, Before}) {
        if (whole.has(term) && !own.has(Target)) {
            own.add(term);
        }
    }
    if (whole.has(Mitigated) && own.hasAny({Severity, Ranking})) {
        own.add(Mitigated);
    }
    if (whole.has(Total) && own.ordinal.isEmpty() && !own.safeguard && !own.enabler &&
        own.hasAny({Layer, Enabler})) {
        own.add(Total);
    }
    // What is not understood above is not understood below either.
    for (const Meaning::Word& word : std::as_const(whole.words)) {
        if (word.terms.none() && std::ranges::count(own.words, word.text, &Meaning::Word::text) == 0) {
            own.words << word;
        }
    }
    own.unit = whole.unit;
    own.receptor = whole.receptor;
    own.ordinal = own.ordinal.isEmpty() ? whole.ordinal : own.ordinal;
    return own;
}

/// Where a sheet has a "Safeguard B", its A and E are ordinals too, and not assets and the environment.
void countByLetters(QList<MappedColumn>& columns)
{
    static const QRegularExpression letter(R"((?<=\p{L}\s)[A-H](?=\s|$))");
    const auto lettered = [](const MappedColumn& each) {
        return each.meaning.hasAny({Term::Layer, Term::Enabler, Term::Pfd, Term::Rrf, Term::Credit})
                   ? letter.match(each.heading)
                   : QRegularExpressionMatch();
    };
    if (std::ranges::none_of(
            columns, [&lettered](const MappedColumn& each) { return lettered(each).captured() == u'B'; })) {
        return;
    }
    for (MappedColumn& each : columns) {
        if (const auto match = lettered(each); match.hasMatch()) {
            each.meaning =
                meaningOf(QString(each.heading)
                              .replace(match.capturedStart(), 1,
                                       QString::number(match.captured().front().unicode() - u'A' + 1)));
        }
    }
}

QList<MappedColumn> headedColumns(const Sheet& sheet, const Mapping& mapping)
{
    QList<MappedColumn> columns;
    QStringList carried(mapping.firstData - mapping.firstHeading);
    for (const int column : sheet.columns) {
        QStringList parts;
        for (qsizetype level = 0; level < carried.size(); ++level) {
            const SheetRow& row = sheet.rows[mapping.firstHeading + level];
            const Cell* cell = row.at(column);
            parts << (cell && !cell->fromAbove && !numbersColumns(row) ? cell->text.simplified() : QString());
        }
        // Text files cannot merge cells, so a blank above "PFD" stands for the heading to its left.
        for (qsizetype level = 0; level + 1 < parts.size(); ++level) {
            const Meaning below = meaningOf(parts.mid(level + 1).join(u' '));
            const bool dependent =
                below.known > 0 &&
                (!below.hasSubject() || below.hasAny({Term::Node, Term::Guideword, Term::Layer})) &&
                !below.has(Term::Number);
            if (!parts[level].isEmpty()) {
                std::fill(carried.begin() + level, carried.end(), QString());
            } else if (dependent) {
                parts[level] = carried[level];
            }
            carried[level] = parts.mid(level + 1).join(QString()).isEmpty() ? QString() : parts[level];
        }
        parts.removeAll(QString());
        columns.append({column, parts.join(u' '), combined(parts)});
    }
    countByLetters(columns);
    return columns;
}

} // namespace

double headingLikeness(const SheetRow& row)
{
    QSet<Role> found;
    double score = 0;
    for (const Cell& cell : row.cells) {
        if (!cell.fromLeft && isHeadingWord(cell)) {
            found << roleOf(meaningOf(cell.text), {}, Role::Notes);
            score += 0.01;
        }
    }
    found.remove(Role::Notes);
    const bool anchored =
        found.contains(Role::Cause) || found.contains(Role::Consequence) || found.contains(Role::Frequency);
    return anchored && found.size() > 1
               ? score + static_cast<double>(found.size()) +
                     (found.contains(Role::Frequency) && found.contains(Role::Target) ? 10 : 0)
               : 0;
}

double worksheetLikeness(const Sheet& sheet)
{
    return likeliestRow(sheet).second;
}

Mapping headingsOf(const Sheet& sheet, std::optional<int> stated)
{
    Mapping mapping;
    findHeadings(sheet, stated, mapping);
    mapping.columns = headedColumns(sheet, mapping);
    return mapping;
}

} // namespace lopa
