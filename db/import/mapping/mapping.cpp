#include "db/import/mapping/mapping.h"

#include "core/text/error.h"
#include "core/text/number_parser.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/mapping/column_groups.h"
#include "db/import/mapping/heading_roles.h"
#include "db/import/mapping/restated_figures.h"

#include <QRegularExpression>

namespace lopa {
namespace {

constexpr qsizetype rowsSearched = 100;

bool isHeadingWord(const Cell& cell)
{
    if (cell.kind != Cell::Kind::Text || cell.text.size() > 120) {
        return false;
    }
    const Meaning meaning = meaningOf(cell.text);
    return meaning.known > 0 && meaning.known >= meaning.unknown;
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
        known += meaning.known > 0 && meaning.unknown <= (above ? meaning.known : 0) ? 1 : 0;
    }
    // A lone cell above is a title, unless it stands over only some of the columns.
    const bool title =
        above && own == 1 &&
        (row.cells.front().column == 0 || known == 0 || meaningOf(row.cells.front().text).unknown > 0);
    return own > 0 && !title && (above ? 2 * known >= own : 3 * known >= 2 * own);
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
           (continuesHeadings(sheet.rows[end], false) || numbersColumns(sheet.rows[end]) ||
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
    for (const Term term : {Proposed, Required, Receptor, Uncredited}) {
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
    own.receptor = whole.receptor;
    own.ordinal = own.ordinal.isEmpty() ? whole.ordinal : own.ordinal;
    return own;
}

QList<MappedColumn> headingsOf(const Sheet& sheet, const Mapping& mapping)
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
    return columns;
}

/// Where two columns claim what a row has only one of, the likelier keeps it and the other goes to the notes.
void settleRivals(QList<MappedColumn>& columns, const QList<Contents>& contents)
{
    // With a count of opportunities beside it, a cause's probability is the figure that it multiplies.
    const bool counted = std::ranges::any_of(
        columns, [](const MappedColumn& each) { return each.meaning.enabler == EnablerKind::Multiplier; });
    const auto merit = [&](qsizetype i) {
        const MappedColumn& each = columns[i];
        const bool named = each.meaning.hasAny({Term::Consequence, Term::Cause}) ||
                           (each.role == Role::Number && each.meaning.has(Term::Scenario));
        const bool numbers = isNumeric(each.role) && contents[i].numeric > 0;
        return std::tuple(each.chosen, contents[i].filled > 0, numbers,
                          numbers && contents[i].wholeNumbers < contents[i].numeric,
                          numbers && each.meaning.has(Term::Probability) == counted, named,
                          !isNumeric(each.role) && each.meaning.has(Term::Description));
    };
    QHash<std::pair<int, QString>, qsizetype> holders;
    for (qsizetype i = 0; i < columns.size(); ++i) {
        const Role role = columns[i].role;
        const bool shared = role < Role::Number || role == Role::Node || role == Role::Deviation ||
                            role == Role::Ranking || role == Role::Target ||
                            (role > Role::Frequency && role != Role::Rules);
        if (shared) {
            continue;
        }
        const std::pair key(static_cast<int>(role),
                            role == Role::Severity ? columns[i].meaning.receptor : QString());
        const qsizetype holder = holders.value(key, i);
        const bool wins = holder == i || merit(i) > merit(holder);
        holders[key] = wins ? i : holder;
        if (holder != i) {
            columns[wins ? holder : i].role = Role::Notes;
        }
    }
}

/// Beside a column of severities, "Category" names the receptor, even one that is not known.
void tellReceptorFromSeverity(Mapping& mapping, const QList<Contents>& contents)
{
    const bool rated = std::ranges::any_of(mapping.columns, [](const MappedColumn& each) {
        return each.role == Role::Severity && each.meaning.has(Term::Severity);
    });
    for (qsizetype i = 0; rated && i < mapping.columns.size(); ++i) {
        MappedColumn& each = mapping.columns[i];
        if (each.role == Role::Severity && !each.chosen && each.meaning.has(Term::Category) &&
            !each.meaning.hasAny({Term::Severity, Term::Receptor}) &&
            (contents[i].numeric + contents[i].letters == 0 || mapping.first(Role::Rules))) {
            each.role = Role::Category;
        }
    }
}

QHash<int, Role> chosenRoles(const Mapping& mapping, const MappingChoices& choices)
{
    QHash<int, Role> chosen = choices.byColumn;
    for (const auto& [name, role] : choices.byName.asKeyValueRange()) {
        // By how well each column's heading matches: whole, by its letters, or by its start.
        std::array<QList<int>, 3> matches;
        QStringList headings;
        for (const MappedColumn& each : mapping.columns) {
            const std::array tests{plainWords(each.heading) == plainWords(name),
                                   columnName(each.column) == name,
                                   plainWords(each.heading).startsWith(plainWords(name) + u' ')};
            if (const auto* const first = std::ranges::find(tests, true); first != tests.end()) {
                matches.at(first - tests.data()) << each.column;
            }
            headings << each.heading;
        }
        const QList<int> columns =
            !matches[0].isEmpty()
                ? matches[0]
                : (!matches[1].isEmpty() || matches[2].size() > 1 ? matches[1] : matches[2]);
        if (columns.isEmpty()) {
            throw Error(Tr::tr("No one column is headed “%1”. The headings are: %2.")
                            .arg(name, shortened(joinFilled(headings, ", "), 600)));
        }
        for (const int column : columns) {
            chosen.insert(column, role);
        }
    }
    return chosen;
}

void mendGuesses(Mapping& mapping, const QList<Contents>& contents)
{
    QList<MappedColumn>& columns = mapping.columns;
    const auto guessed = [](const MappedColumn& each, Role role) {
        return each.role == role && !each.chosen;
    };
    const bool valued =
        mapping.first(Role::Rules) || std::ranges::any_of(columns, [&](const MappedColumn& each) {
            return (isLayerValue(each.role) || each.role == Role::Target) &&
                   (each.chosen || contents[&each - columns.constData()].numeric > 0);
        });
    bool frequencies = false;
    for (qsizetype i = 0; i < columns.size(); ++i) {
        MappedColumn& each = columns[i];
        const bool ranks = contents[i].wholeNumbers == contents[i].numeric &&
                           (contents[i].filled > 0 || mapping.first(Role::Deviation));
        // With no PFD and no target, a likelihood of 3 is a rank and not three a year.
        if (!valued && ranks && guessed(each, Role::Frequency) && !each.meaning.has(Term::Unit)) {
            each.role = Role::Ranking;
        }
        frequencies = frequencies || each.role == Role::Frequency;
        const bool valueFollows = std::ranges::any_of(columns, [&each](const MappedColumn& other) {
            return other.group == each.group && other.role == Role::EnablerValue;
        });
        if ((isOfEnabler(each.role) && !each.chosen && !valueFollows) ||
            (guessed(each, Role::LayerStatus) && contents[i].filled == 0) ||
            (!valued && guessed(each, Role::EnablerValue) && contents[i].numeric == 0)) {
            each.role = Role::Notes;
        }
    }
    mapping.hazop = !valued && (!frequencies || mapping.first(Role::Deviation));
    for (MappedColumn& each : columns) {
        // The S of a HAZOP's S, L and R.
        if (guessed(each, Role::Notes) && each.meaning.has(Term::Receptor) && each.meaning.unknown == 0 &&
            each.meaning.known == 1 && mapping.hazop && !mapping.first(Role::Severity)) {
            each.role = Role::Severity;
        } else if (guessed(each, Role::Notes) && mapping.hazop &&
                   QStringList{"l", "r"}.contains(plainWords(each.heading))) {
            each.role = Role::Ranking;
        }
    }
}

} // namespace

const QList<Choice>& roles()
{
    static const QList<Choice> all{{"notes", Tr::tr("Notes")},
                                   {"ignore", Tr::tr("Left out")},
                                   {"number", Tr::tr("Scenario number")},
                                   {"node", Tr::tr("Node")},
                                   {"deviation", Tr::tr("Deviation")},
                                   {"consequence", Tr::tr("Consequence")},
                                   {"event", Tr::tr("Hazardous event")},
                                   {"operating_mode", Tr::tr("Operating mode")},
                                   {"hazop_reference", Tr::tr("HAZOP reference")},
                                   {"ranking", Tr::tr("HAZOP ranking")},
                                   {"lopa_required", Tr::tr("LOPA required?")},
                                   {"category", Tr::tr("Receptor")},
                                   {"severity", Tr::tr("Severity")},
                                   {"target", Tr::tr("Target frequency")},
                                   {"cause", Tr::tr("Cause")},
                                   {"cause_number", Tr::tr("Cause number")},
                                   {"cause_type", Tr::tr("Cause type")},
                                   {"cause_justification", Tr::tr("Cause justification")},
                                   {"initiator", Tr::tr("Initiator tag")},
                                   {"frequency", Tr::tr("Cause frequency")},
                                   {"enabler_description", Tr::tr("Enabler name")},
                                   {"enabler", Tr::tr("Enabler value")},
                                   {"enabler_receptors", Tr::tr("Enabler applies to")},
                                   {"enabler_justification", Tr::tr("Enabler justification")},
                                   {"safeguard", Tr::tr("Safeguard")},
                                   {"tag", Tr::tr("Safeguard tag")},
                                   {"pfd", Tr::tr("Safeguard PFD")},
                                   {"credits", Tr::tr("Safeguard credits")},
                                   {"rrf", Tr::tr("Safeguard RRF")},
                                   {"credited", Tr::tr("Safeguard credited?")},
                                   {"receptors", Tr::tr("Safeguard applies to")},
                                   {"type", Tr::tr("Safeguard type")},
                                   {"justification", Tr::tr("Safeguard justification")},
                                   {"test_interval", Tr::tr("Test interval")},
                                   {"independent", Tr::tr("Independent?")},
                                   {"effective", Tr::tr("Effective?")},
                                   {"auditable", Tr::tr("Auditable?")},
                                   {"recommendation", Tr::tr("Recommendation")},
                                   {"recommendation_pfd", Tr::tr("Recommendation PFD")},
                                   {"mitigated", Tr::tr("Sheet's mitigated frequency")},
                                   {"gap", Tr::tr("Sheet's RRF or gap")},
                                   {"rules", Tr::tr("Study rules")}};
    return all;
}

const MappedColumn* Mapping::first(Role role) const
{
    const auto found = std::ranges::find(columns, role, &MappedColumn::role);
    return found == columns.end() ? nullptr : &*found;
}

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

Mapping guessMapping(const Sheet& sheet, const MappingChoices& choices)
{
    Mapping mapping;
    findHeadings(sheet, choices.headingRow, mapping);
    mapping.columns = headingsOf(sheet, mapping);
    const QHash<int, Role> chosen = chosenRoles(mapping, choices);
    QList<Contents> contents;
    Role before = Role::Notes;
    for (MappedColumn& each : mapping.columns) {
        contents << contentsOf(sheet, mapping.firstData, each.column);
        each.chosen = chosen.contains(each.column);
        each.role = each.chosen ? chosen[each.column] : roleOf(each.meaning, contents.back(), before);
        // The "PFD" of "Recommendation, Owner, PFD" is the recommendation's.
        const bool proposal =
            each.role == Role::Notes && (each.meaning.hasAny({Term::Recommendation, Term::Proposed}) ||
                                         (before == Role::Recommendation && !each.meaning.hasSubject()));
        if (!each.heading.isEmpty() || contents.back().filled > 0) {
            before = proposal ? Role::Recommendation : each.role;
        }
    }
    tellReceptorFromSeverity(mapping, contents);
    findRestatedPfds(sheet, mapping);
    settleRivals(mapping.columns, contents);
    formGroups(mapping.columns);
    findProducts(sheet, mapping);
    settleStrayFigures(mapping.columns);
    mendGuesses(mapping, contents);
    return mapping;
}

} // namespace lopa
