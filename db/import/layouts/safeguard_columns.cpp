#include "db/import/layouts/safeguard_columns.h"

#include "core/edits/safeguard_naming.h"
#include "core/text/tag_text.h"
#include "core/text/words.h"
#include "db/import/mapping/heading_roles.h"
#include "db/import/mapping/headings.h"

namespace lopa {
namespace {

struct SafeguardColumn {
    QString name;
    QString above;  ///< the heading's words before the tag
    QString figure; ///< that the heading gives, for its ticks
    bool overOne = false;
};

/// The tag must be known for a safeguard's by its letters or by the words around it: T-101 may head its
/// levels.
std::optional<SafeguardColumn> safeguardHeading(const QString& heading)
{
    static const QRegularExpression figureWord(R"(\s*[(\[]?\b(pfd(avg)?|rrf|credits?)\b[)\]]?$)", anyCase);
    QString text = heading;
    const QString figure = takePfd(text);
    const QString tag = safeguardIn(text).tag;
    const Meaning letters = meaningOf(tagLetters(tag));
    if (tag.isEmpty() || (letters.hasSubject() && !letters.safeguard)) {
        return std::nullopt;
    }
    const Meaning around = meaningOf(QString(text).remove(tag));
    if ((!letters.safeguard && !typeByLetters(tagLetters(tag)) &&
         !around.hasAny({Term::Layer, Term::Pfd, Term::Rrf})) ||
        around.hasAny(
            {Term::Other, Term::Sil, Term::Interval, Term::Derived, Term::Mitigated, Term::Required})) {
        return std::nullopt;
    }
    const qsizetype at = text.indexOf(tag);
    return SafeguardColumn{text.mid(at).remove(figureWord), text.left(at), figure};
}

Role figureRoleOf(const Meaning& heading, bool overOne)
{
    if (heading.has(Term::Pfd) != heading.has(Term::Rrf)) {
        return heading.has(Term::Pfd) ? Role::LayerPfd : Role::LayerRrf;
    }
    return overOne || heading.has(Term::Credit) ? Role::LayerCredit : Role::LayerPfd;
}

/// A first row that has nothing but a figure for each safeguard, and perhaps the word "PFD".
const SheetRow* rowOfPfds(const Sheet& sheet, const Mapping& headed,
                          const QMap<int, SafeguardColumn>& safeguards)
{
    const SheetRow& first = sheet.rows[headed.firstData];
    const bool only = std::ranges::all_of(first.cells, [&safeguards](const Cell& cell) {
        const Meaning meaning = meaningOf(cell.text);
        return cell.fromAbove ||
               (safeguards.contains(cell.column) ? !yesOrNo(cell.text)
                                                 : meaning.has(Term::Pfd) && meaning.unknown == 0);
    });
    return only ? &first : nullptr;
}

void putLayer(TableMaker& maker, QPoint at, const SafeguardColumn& safeguard, const SheetRow& row,
              const Cell& own, const Cell* usual, int headingRow)
{
    const auto ticked = yesOrNo(own.text);
    if (own.fromLeft || saysNothing(own.text) || ticked == false) {
        maker.addLabel(row.index, own.column);
        return;
    }
    Cell figure = own;
    if (ticked && (usual || !safeguard.figure.isEmpty())) {
        figure = usual ? *usual : Cell{.text = safeguard.figure, .column = figure.column};
        figure.struck = figure.struck || own.struck;
    }
    maker.put(at.y(), at.x() + 1, figure, row.index);
    maker.put(at.y(), at.x(), {.text = safeguard.name, .column = figure.column}, headingRow);
}

/// One that the user has given a role by its name is left as it is.
QMap<int, SafeguardColumn> safeguardColumnsOf(const Sheet& sheet, const Mapping& headed,
                                              const MappingChoices& choices)
{
    QMap<int, SafeguardColumn> safeguards;
    for (const MappedColumn& each : headed.columns) {
        const auto found = safeguardHeading(each.heading);
        const Contents contents = found ? contentsOf(sheet, headed.firstData, each.column) : Contents();
        const bool named = std::ranges::any_of(choices.byName.keys(), [&](const QString& name) {
            return columnsNamed(headed, name).contains(each.column);
        });
        if (found && !named && 2 * (contents.numeric + contents.answers) > contents.filled) {
            safeguards.insert(each.column, *found)->overOne = contents.overOne > 0;
        }
    }
    return safeguards;
}

} // namespace

RowTable spreadSafeguardColumns(const RowTable& table, const MappingChoices& choices)
{
    const Sheet& sheet = *table.cells;
    const Mapping headed = headingsOf(sheet, choices.headingRow);
    const QMap<int, SafeguardColumn> safeguards = safeguardColumnsOf(sheet, headed, choices);
    const bool overOne = std::ranges::any_of(safeguards, &SafeguardColumn::overOne);
    if (safeguards.isEmpty()) {
        return table;
    }

    TableMaker maker(table, table.layout == Layout::Rows ? Layout::ColumnPerSafeguard : table.layout);
    const int headingRow = sheet.rows[headed.firstData - 1].index;
    for (qsizetype i = headed.firstHeading; i < headed.firstData; ++i) {
        for (const Cell& cell : sheet.rows[i].cells) {
            maker.addLabel(sheet.rows[i].index, cell.column);
        }
    }
    const SheetRow* pfds = rowOfPfds(sheet, headed, safeguards);
    int number = 0;
    for (const MappedColumn& each : headed.columns) {
        const auto safeguard = safeguards.constFind(each.column);
        const bool own = safeguard != safeguards.cend();
        const QString title =
            own ? QString("IPL %1 %2").arg(++number % 100).arg(safeguard->above).trimmed() : each.heading;
        const int column = maker.addColumn(title, headingRow, each.column,
                                           own ? std::optional(Role::LayerText) : std::nullopt);
        if (own) {
            const Role role = figureRoleOf(each.meaning, overOne);
            maker.addColumn(
                title + (role == Role::LayerPfd ? " PFD" : (role == Role::LayerRrf ? " RRF" : " credits")),
                headingRow, each.column, role);
        }
        if (const auto doubt = own ? doubtOfName(safeguard->name) : std::nullopt) {
            maker.addDoubt(column, *doubt);
        }
        for (const SheetRow& row : sheet.rows | std::views::drop(headed.firstData)) {
            const Cell* cell = row.at(each.column);
            if (cell && &row == pfds) {
                maker.addLabel(row.index, cell->column);
            } else if (cell && own) {
                putLayer(maker, {column, row.index - headingRow}, *safeguard, row, *cell,
                         pfds ? pfds->at(each.column) : nullptr, headingRow);
            } else if (cell) {
                maker.put(row.index - headingRow, column, *cell, row.index);
            }
        }
    }
    return std::move(maker).finish();
}

} // namespace lopa
