#include "db/import/sheet_choice.h"

#include "core/text/error.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/layouts/layouts.h"
#include "db/import/rows/reservations.h"
#include "db/import/rows/row_sorter.h"
#include "db/import/rows/sheet_lines.h"
#include <numeric>

namespace lopa {
namespace {

int sheetToRead(const Workbook& workbook, const QString& wanted)
{
    QStringList names;
    std::pair<double, int> best(-1, 0);
    for (const Sheet& sheet : workbook.sheets) {
        if (!wanted.isEmpty() && sheet.name.compare(wanted, Qt::CaseInsensitive) == 0) {
            return static_cast<int>(names.size());
        }
        // Of two that are alike, the first; and a hidden one only for want of any other.
        const double score =
            std::floor(layoutLikeness(sheet)) * (sheet.hidden ? 0.01 : 1) + (sheet.rows.empty() ? 0 : 0.001);
        best = score > best.first ? std::pair(score, static_cast<int>(names.size())) : best;
        names << sheet.name;
    }
    if (wanted.toInt() >= 1 && wanted.toInt() <= names.size()) {
        return wanted.toInt() - 1;
    }
    if (names.isEmpty() || !wanted.isEmpty()) {
        throw Error(Tr::tr("There is no sheet “%1”. The file has: %2.")
                        .arg(wanted, joinFilled(names, ", ").isEmpty() ? Tr::tr("no named sheets")
                                                                       : names.join(", ")));
    }
    return best.second;
}

QStringList headingsIn(const Mapping& mapping)
{
    QStringList headings;
    std::ranges::transform(mapping.columns, std::back_inserter(headings), &MappedColumn::heading);
    return headings;
}

void expectNamesFound(const Mapping& mapping, const MappingChoices& choices)
{
    for (const QString& name : choices.byName.keys()) {
        if (columnsNamed(mapping, name).isEmpty()) {
            throw Error(Tr::tr("No one column is headed “%1”. The headings are: %2.")
                            .arg(name, shortened(joinFilled(headingsIn(mapping), ", "), 600)));
        }
    }
}

/// The user's choices by column hold for the tables that have the headings of `model`, or of the first if
/// that is null.
std::vector<RowTable> mappedTables(const Workbook& workbook, int sheet, const MappingChoices& choices,
                                   const RowTable* model)
{
    std::vector<RowTable> tables = tablesOf(workbook.sheets.at(sheet), sheet, choices);
    for (RowTable& table : tables) {
        MappingChoices own = choices;
        own.headingRow = table.layout == Layout::Rows ? choices.headingRow : 0;
        table.mapping = guessMapping(*table.cells, own, table.presets);
        model = model ? model : &table;
        if (!own.byColumn.isEmpty() && headingsIn(table.mapping) != headingsIn(model->mapping)) {
            own.byColumn.clear();
            table.mapping = guessMapping(*table.cells, own, table.presets);
        }
    }
    return tables;
}

bool haveOneLayout(const RowTable& a, const RowTable& b)
{
    const auto both = [&](Role role) { return !a.mapping.first(role) == !b.mapping.first(role); };
    return a.mapping.usable() && a.mapping.firstData < std::ssize(a.cells->rows) &&
           (a.layout >= Layout::Turned) == (b.layout >= Layout::Turned) &&
           (a.mapping.hazop == b.mapping.hazop) && both(Role::Frequency) && both(Role::Cause) &&
           both(Role::Consequence) && (!a.mapping.hazop || (both(Role::Deviation) && both(Role::LayerText)));
}

/// A cell that its layout found no place for may be a title, but must not be a figure or speak of a unit.
void doubtLeftovers(const Sheet& sheet, const ReadSheets& read, const RowTable& table, Lines& part)
{
    if (table.layout == Layout::Rows) {
        return;
    }
    QSet<std::pair<int, int>> used;
    int top = std::numeric_limits<int>::max();
    int bottom = 0;
    for (const QPoint each : table.labels + table.cells->origins.values()) {
        used << std::pair(each.y(), each.x());
        top = std::min(top, each.y());
        bottom = std::max(bottom, each.y());
    }
    const bool first = &table == read.tables.data() || (&table - 1)->sheet != table.sheet;
    for (auto row = std::ranges::lower_bound(sheet.rows, first ? 0 : top, {}, &SheetRow::index);
         row != sheet.rows.end() && row->index <= bottom; ++row) {
        for (const Cell& cell : row->cells) {
            const bool left = !cell.fromLeft && !cell.fromAbove && !used.contains({row->index, cell.column});
            if ((left || row->cells.size() == 1) && speaksOfAnotherUnit(cell.text)) {
                doubtAll(part, doubtOf(Guess::UnitInRemark));
            } else if (left && row->index >= top && saysAFigure(cell.text)) {
                doubtAll(part, doubtOfStrayCell());
            }
        }
    }
}

/// What tells a line from its like in another node.
QString likenessKey(const Line& line)
{
    return QStringList{line.table->mapping.first(Role::Node) ? line.scenario.node : QString(),
                       line.scenario.number,
                       line.scenario.deviation,
                       plainWords(line.scenario.consequence),
                       plainWords(line.cause.description),
                       line.layers.empty() ? QString() : line.layers.front().safeguard.tag}
        .join(u'|');
}

/// A sheet most of whose rows an earlier one has is another revision of that.
void leaveOutRepeats(const Workbook& workbook, ReadSheets& read, std::vector<Lines>& parts)
{
    QHash<QString, size_t> seen;
    for (size_t first = 0, end = 0; first < parts.size() && read.tables.back().sheet != read.chosen;
         first = end) {
        QHash<QString, size_t> own;
        for (; end < parts.size() && read.tables[end].sheet == read.tables[first].sheet; ++end) {
            for (const Line& line : parts[end].lines) {
                own.insert(likenessKey(line), end);
            }
        }
        QSet<size_t> repeated;
        qsizetype repeats = 0;
        for (auto each = own.keyBegin(); each != own.keyEnd(); ++each) {
            if (seen.contains(*each)) {
                repeated << seen[*each];
                ++repeats;
            }
        }
        if (2 * repeats <= own.size()) {
            seen.insert(own);
            continue;
        }
        for (const size_t earlier : std::as_const(repeated)) {
            doubtAll(parts[earlier], doubtOf(Guess::OtherSheet));
        }
        for (size_t i = first; i < end; ++i) {
            parts[i] = {};
        }
        read.leftOut << read.tables[first].sheet;
        read.lines.problems.append(
            {.place = workbook.sheets[read.tables[first].sheet].name,
             .message =
                 Tr::tr("It repeats the scenarios of %1, as another revision would, so it is left out.")
                     .arg(workbook.sheets[read.tables[*repeated.begin()].sheet].name),
             .sheet = read.tables[first].sheet});
    }
}

void reportUnread(const Workbook& workbook, int index, bool sought, ReadSheets& read,
                  std::vector<Lines>& parts)
{
    constexpr double likeALopa = 10;
    const Sheet& sheet = workbook.sheets[index];
    const auto before = std::ranges::find(read.tables, index - 1, &RowTable::sheet);
    // A long table in a document is often cut in two, and the second part has no headings.
    const bool goesOn = sought && workbook.isDocument && before != read.tables.end() &&
                        sheet.columns.size() == workbook.sheets[index - 1].columns.size() &&
                        layoutLikeness(sheet) == 0;
    if (goesOn) {
        doubtAll(parts[before - read.tables.begin()], doubtOf(Guess::OtherSheet));
    }
    if (goesOn || (sought && layoutLikeness(sheet) > likeALopa)) {
        read.lines.problems.append(
            {.place = sheet.name,
             .message =
                 goesOn
                     ? Tr::tr("It may go on from the table before, but has no headings, so it is left out.")
                     : Tr::tr("It looks like a LOPA in another layout, and is left out. Import it apart."),
             .sheet = index});
    } else {
        read.lines.left << Tr::tr("%1 is not read.").arg(sheet.name);
    }
}

void append(Lines& all, Lines&& more)
{
    Lines part = std::move(more);
    if (all.lines.empty()) {
        all.lines = std::move(part.lines);
    } else {
        std::ranges::move(part.lines, std::back_inserter(all.lines));
    }
    all.problems += part.problems;
    all.guessed += part.guessed;
    all.left += part.left;
    all.rules = all.rules ? all.rules : part.rules;
    all.creditsUnsettled = all.creditsUnsettled || part.creditsUnsettled;
    all.exactReceptors = all.exactReceptors || part.exactReceptors;
}

} // namespace

std::shared_ptr<ReadSheets> readSheets(const Workbook& workbook, const QString& wanted,
                                       const MappingChoices& choices, SheetReading how, Progress& progress)
{
    auto read = std::make_shared<ReadSheets>();
    read->chosen = sheetToRead(workbook, wanted);
    read->tables = mappedTables(workbook, read->chosen, choices, nullptr);
    expectNamesFound(read->first().mapping, choices);
    if (!read->usable()) {
        return read;
    }
    QList<int> unlike;
    for (const bool hidden : {false, true}) {
        for (int i = 0; i < std::ssize(workbook.sheets); ++i) {
            if (i == read->chosen || workbook.sheets[i].rows.empty() || workbook.sheets[i].hidden != hidden) {
                continue;
            }
            const std::vector<RowTable> tables = wanted.isEmpty()
                                                     ? mappedTables(workbook, i, choices, &read->first())
                                                     : std::vector<RowTable>();
            if (!tables.empty() && haveOneLayout(tables.front(), read->first())) {
                read->tables.insert(read->tables.end(), tables.begin(), tables.end());
            } else {
                unlike << i;
            }
        }
    }
    how.severalSheets = read->tables.back().sheet != read->chosen;
    std::vector<Lines> parts;
    for (const RowTable& table : read->tables) {
        parts.push_back(readLines(table, how, progress));
        doubtLeftovers(workbook.sheets[table.sheet], *read, table, parts.back());
        doubtComments(workbook.sheets[table.sheet], table, parts.back());
    }
    read->lines.extras = parts.front().extras;
    read->lines.hazop = parts.front().hazop;
    leaveOutRepeats(workbook, *read, parts);
    Mentions named;
    for (const int sheet : std::as_const(unlike)) {
        reportUnread(workbook, sheet, wanted.isEmpty(), *read, parts);
        // The other sheets of our own workbook say nothing that its Result does not.
        for (const SheetRow& row :
             workbook.sheets[sheet].rows |
                 std::views::take(wanted.isEmpty() && !parts.front().rules ? mostRows : 0)) {
            addMentions(workbook.sheets[sheet], row, named);
        }
    }
    for (Lines& part : parts) {
        doubtMentioned(named, part);
    }
    std::vector<size_t> order(parts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&read](size_t i) { return read->tables[i].sheet; });
    read->passedOver.resize(parts.size());
    for (const size_t i : order) {
        read->passedOver[i] = parts[i].passedOver;
        append(read->lines, std::move(parts[i]));
    }
    read->lines.guessed.removeDuplicates();
    return read;
}

} // namespace lopa
