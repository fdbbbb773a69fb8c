#include "db/import/rows/sheet_lines.h"

#include "core/text/tag_text.h"
#include "core/text/tr.h"
#include "core/work/parallel.h"
#include "db/import/rows/reservations.h"
#include "db/import/rows/row_identity.h"
#include "db/import/rows/row_reader.h"
#include "db/import/rows/row_sorter.h"
#include <QRegularExpression>
#include <atomic>

namespace lopa {
namespace {

/// "IPL 1" leaves room for more in the row, so a further row is no further layer.
bool countsLayers(const Mapping& mapping)
{
    return std::ranges::any_of(mapping.columns, [](const MappedColumn& each) {
        return isOfLayer(each.role) && !each.meaning.ordinal.isEmpty();
    });
}

/// What stands in place of the line above, at the top of a table or under a node's own row.
Line startOfNode(const QString& node)
{
    Line start;
    start.scenario.node = node;
    return start;
}

QString nodeOfTab(const RowTable& table, const SheetReading& how)
{
    static const QRegularExpression unnamed(R"(^(sheet|tabelle|feuil|hoja|planilha|工作表)\s?\d*$)", anyCase);
    const bool names = how.severalSheets && table.layout != Layout::Form &&
                       !table.mapping.first(Role::Node) && !table.cells->caption.contains(unnamed);
    return names ? table.cells->caption : QString();
}

/// Makes a line for each row of the body, with its scenario and its cause but no figures.
std::vector<BodyRow> identifyRows(const RowTable& table, const SheetReading& how, CellValues& values,
                                  Lines& read, Progress& progress)
{
    using Kind = RowSorter::Kind;
    const Sheet& sheet = *table.cells;
    RowSorter sorter(table, values, read);
    RowIdentity identity(table, values,
                         RowParts(table.mapping, values).layerGroups() > 1 || countsLayers(table.mapping));
    Line start = startOfNode(nodeOfTab(table, how));
    const Line* above = &start;
    BodyRow next{.underProposals = speaksOfProposals(sheet.caption)};
    std::vector<BodyRow> body;
    // So that `above` stays good.
    read.lines.reserve(sheet.rows.size());
    for (qsizetype i = table.mapping.firstData; i < std::ssize(sheet.rows); ++i) {
        progress.step(i, 3 * std::ssize(sheet.rows));
        const SheetRow& row = sheet.rows[i];
        const Kind kind = sorter.sort(i);
        if (kind == Kind::Node) {
            start = startOfNode(row.cells.front().text.simplified());
            above = &start;
        } else if (kind == Kind::Total && above != &start) {
            body.back().totals.push_back(&row);
        }
        next.afterRemark = next.afterRemark || kind == Kind::Remark;
        next.underProposals = next.underProposals || ((kind == Kind::Remark || kind == Kind::Node) &&
                                                      speaksOfProposals(row.cells.front().text));
        if (kind != Kind::Body) {
            continue;
        }
        const qsizetype known = read.problems.size();
        Line& line = read.lines.emplace_back();
        line.row = row.index;
        line.place = sheet.place(row.index);
        line.table = &table;
        identity.identify(row, *above, line);
        noteProblems(line, read.problems, known);
        line.doubts = values.takeDoubts();
        for (const RaisedDoubt& each : std::as_const(line.doubts)) {
            // A scenario that was split off puts the one above in doubt too.
            if (each.doubt.key == doubtOf(Guess::OneNumber).key) {
                (&line - 1)->doubts << each;
            }
        }
        next.cells = &row;
        next.sameScenario = line.scenarioKey == above->scenarioKey;
        next.sameCause = next.sameScenario && line.causeKey == above->causeKey;
        next.sameReceptor = line.category == above->category;
        body.push_back(next);
        next.afterRemark = false;
        above = &line;
    }
    for (const Doubt& doubt : sorter.doubts()) {
        doubtAll(read, doubt);
    }
    if (identity.pooledRows() > 0) {
        read.guessed
            << Tr::tr("Adjoining rows that repeat a cause are that one cause, with a layer on each: %1.")
                   .arg(identity.pooledRows());
    }
    return body;
}

/// In stretches of whole scenarios, on all cores.
void readRows(const RowTable& table, const CellValues& settled, const std::vector<BodyRow>& body, Lines& read,
              Progress& progress)
{
    constexpr size_t stretch = 2000;
    std::vector<size_t> starts{0};
    for (size_t i = 0; i < body.size(); ++i) {
        if (i >= starts.back() + stretch && !body[i].sameScenario) {
            starts.push_back(i);
        }
    }
    starts.push_back(body.size());
    std::vector<Lines> found(starts.size() - 1);
    std::atomic<int> uncalculated = 0;
    inParallel(
        std::ssize(found),
        [&](qsizetype part) {
            progress.step(std::ssize(found) + 2 * part, 3 * std::ssize(found));
            RowReader reader(table, settled, found[part]);
            for (size_t i = starts[part]; i < starts[part + 1]; ++i) {
                reader.read(body[i], read.lines[i]);
            }
            uncalculated += reader.uncalculatedResults();
        },
        1);
    for (const Lines& part : found) {
        read.problems += part.problems;
        read.rules = part.rules ? part.rules : read.rules;
        read.exactReceptors = read.exactReceptors || part.exactReceptors;
    }
    if (uncalculated > 0) {
        read.left << Tr::tr("The sheet's own results are not checked in %1 cells, which are formulas with no "
                            "saved value.")
                         .arg(uncalculated.load());
    }
}

} // namespace

Lines readLines(const RowTable& table, const SheetReading& how, Progress& progress)
{
    Lines read{.hazop = table.mapping.hazop};
    CellValues values(table, how, read);
    const std::vector<BodyRow> body = identifyRows(table, how, values, read, progress);
    readRows(table, values, body, read, progress);

    Mentions named;
    for (const SheetRow& row : table.cells->rows) {
        if (read.passedOver.value(row.index) == Fate::Aside) {
            addMentions(*table.cells, row, named);
        }
    }
    doubtMentioned(named, read);
    doubtColours(table, read);
    if (const auto hidden =
            std::ranges::count_if(body, [](const BodyRow& each) { return each.cells->hidden; });
        hidden > 0) {
        read.guessed << Tr::tr("Hidden rows are read like the others: %1.").arg(hidden);
    }
    return read;
}

} // namespace lopa
