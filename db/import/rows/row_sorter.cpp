#include "db/import/rows/row_sorter.h"

#include "core/study/proceedings.h"
#include "core/text/tag_text.h"
#include "core/text/tr.h"
#include "core/text/words.h"
#include "db/import/mapping/headings.h"

namespace lopa {
namespace {

bool carriesSubstance(Role role)
{
    return role == Role::Cause || role == Role::Frequency || isOfLayer(role) || role == Role::EnablerValue;
}

} // namespace

bool speaksOfAnotherUnit(const QString& text)
{
    const Meaning meaning = meaningOf(text);
    return meaning.hasAny({Term::Frequency, Term::Target}) &&
           (meaning.unit.perYear.value_or(1) != 1 || meaning.unit.scales() ||
            (!meaning.unit.unknown.isEmpty() && !meaning.unit.unknown.startsWith(u'/') &&
             !plainWords(text).contains("as per")));
}

RowSorter::RowSorter(const RowTable& table, CellValues& values, Lines& into)
    : RowFields(table.mapping), m_sheet(*table.cells), m_mapping(table.mapping), m_values(values),
      m_read(into)
{
    for (const SheetRow& row : m_sheet.rows | std::views::take(m_mapping.firstHeading)) {
        readPreamble(row);
    }
}

RowSorter::Kind RowSorter::leave(const SheetRow& row, Fate fate, const QString& why, Kind kind)
{
    m_read.passedOver.insert(row.index, fate);
    if (!why.isEmpty()) {
        m_read.left << QString("%1 %2: %3").arg(m_sheet.place(row.index), why, shortened(row.text(), 200));
    }
    if (fate == Fate::Aside && speaksOfAnotherUnit(row.text())) {
        m_doubts << doubtOf(Guess::UnitInRemark);
    }
    return kind;
}

void RowSorter::readPreamble(const SheetRow& row)
{
    About about = m_read.extras.about();
    const bool title = about.title.isEmpty() && !row.text().contains(" | ") && row.text().size() < 120;
    (title ? about.title : about.scope) =
        title ? row.text().simplified() : joinFilled({about.scope, row.text()}, "\n");
    m_read.extras.list(Table::About).replace(std::make_shared<About>(about));
    m_read.passedOver.insert(row.index, Fate::Title);
    // Over only some of the columns, and with no gap, it may be a heading whose words are not known.
    const bool adjoins = row.index + 1 == m_sheet.rows[m_mapping.firstHeading].index;
    if (adjoins && row.cells.front().column > m_sheet.columns.value(1) && !row.text().contains(u':') &&
        std::ranges::any_of(row.cells, [this](const Cell& cell) {
            return carriesSubstance(roleAt(cell.column)) || roleAt(cell.column) == Role::Target;
        })) {
        m_doubts << doubtOf(Guess::HeadingAbove);
    }
    if (speaksOfAnotherUnit(row.text())) {
        m_doubts << doubtOf(Guess::UnitInRemark);
    }
    m_read.left
        << Tr::tr("%1 is above the headings: %2").arg(m_sheet.place(row.index), shortened(row.text(), 200));
}

/// What follows the last row of substance, after a blank row, is footnotes and signatures.
qsizetype RowSorter::endOfTable() const
{
    const auto substantial = [this](const SheetRow& row) {
        return std::ranges::count(row.cells, false, &Cell::fromLeft) > 2 &&
               std::ranges::any_of(row.cells, [this](const Cell& cell) {
                   return !cell.fromLeft && carriesSubstance(roleAt(cell.column));
               });
    };
    qsizetype end = std::ssize(m_sheet.rows);
    while (end > m_mapping.firstData && !substantial(m_sheet.rows[end - 1])) {
        --end;
    }
    while (end < std::ssize(m_sheet.rows) &&
           (end == m_mapping.firstData || m_sheet.rows[end].index == m_sheet.rows[end - 1].index + 1 ||
            cellOf(m_sheet.rows[end], Role::Frequency))) {
        ++end;
    }
    return end;
}

bool RowSorter::repeatsHeadings(const SheetRow& row) const
{
    for (qsizetype i = m_mapping.firstHeading; i < m_mapping.firstData; ++i) {
        const SheetRow& headings = m_sheet.rows[i];
        const auto same = std::ranges::count_if(row.cells, [&](const Cell& cell) {
            return headings.at(cell.column) &&
                   cell.text.compare(headings.at(cell.column)->text, Qt::CaseInsensitive) == 0;
        });
        if (same > 1 && same == std::ssize(row.cells)) {
            return true;
        }
    }
    return false;
}

/// A lone cell may name the node of the rows below, or be a footnote; or it may be a further cause or
/// safeguard.
RowSorter::Kind RowSorter::sortLoneCell(const SheetRow& row)
{
    static const QRegularExpression footnote(R"(^(\*|†|[(\[]\d+[)\]]))");
    const Cell& cell = row.cells.front();
    const Role role = roleAt(cell.column);
    const bool banner = row.cells.size() > 1 || cell.column == m_sheet.columns.front();
    const Meaning first = meaningOf(
        plainWords(cell.text).section(u' ', 0, cell.text.front().script() == QChar::Script_Han ? 1 : 0));
    if (role == Role::Node || (banner && first.has(Term::Node))) {
        return leave(row, Fate::Read, {}, Kind::Node);
    }
    if (cell.text.contains(footnote) || first.hasAny({Term::Notes, Term::Basis}) || row.cells.size() > 2 ||
        (role != Role::Deviation && role < Role::Cause && role != Role::Consequence &&
         (role != Role::Notes || banner))) {
        return leave(row, Fate::Aside, Tr::tr("is a note"), Kind::Remark);
    }
    return Kind::Body;
}

/// Under other headings the columns may mean other things.
bool RowSorter::startsOtherTable(const SheetRow& row) const
{
    return std::ranges::any_of(row.cells, [this](const Cell& cell) {
        const auto column = std::ranges::find(m_mapping.columns, cell.column, &MappedColumn::column);
        const Meaning again = meaningOf(cell.text);
        return ((again.terms & ~column->meaning.terms).any() || again.unknown > 0 ||
                again.unit.perYear.value_or(1) != 1) &&
               !plainWords(column->heading).contains(plainWords(cell.text));
    });
}

RowSorter::Kind RowSorter::sort(qsizetype position)
{
    static const QRegularExpression total(
        R"(^(grand |sub-? ?|scenario )?(totals?|sum|summe|gesamt|somme|suma|soma|合计|总计)( (of|for|mitigated|frequency|mel|risk|all|scenarios?)\b.*|[\d. ]*):?$)",
        anyCase);
    const SheetRow& row = m_sheet.rows[position];
    if (position >= m_end) {
        return leave(row, Fate::Aside, Tr::tr("is below the table"));
    }
    if (std::ranges::all_of(row.cells, saysNothing, &Cell::text)) {
        return leave(row, Fate::Nothing, {});
    }
    const Cell* frequency = cellOf(row, Role::Frequency);
    if (const bool same = repeatsHeadings(row);
        same || (frequency && frequency->kind == Cell::Kind::Text && frequency->text.front().isLetter() &&
                 headingLikeness(row) > 3)) {
        m_otherTable = !same && startsOtherTable(row);
        if (m_otherTable) {
            m_values.report(row.index, frequency->column,
                            Tr::tr("These headings differ from the first, so the rows under them are left "
                                   "out. Import them apart, with their headings in this row."));
            m_doubts << doubtOf(Guess::OtherSheet);
        }
        return leave(row, m_otherTable ? Fate::OtherHeadings : Fate::Heading, {});
    }
    if (m_otherTable) {
        return leave(row, Fate::OtherHeadings, Tr::tr("is under other headings"));
    }
    const auto label = std::ranges::find_if(row.cells, [](const Cell& cell) {
        return cell.kind == Cell::Kind::Text && !cell.fromAbove && !cell.fromLeft && cell.text.size() < 60 &&
               QStringView(u"gst合总").contains(cell.text.front().toLower()) && cell.text.contains(total);
    });
    if (label != row.cells.end() && (!isOwn(row, Role::Cause) || (roleAt(label->column) == Role::Cause &&
                                                                  textOf(row, Role::LayerText).isEmpty()))) {
        return leave(row, Fate::Total, Tr::tr("is a total"), Kind::Total);
    }
    return std::ranges::count(row.cells, false, &Cell::fromLeft) == 1 && !row.cells.front().fromAbove
               ? sortLoneCell(row)
               : Kind::Body;
}

} // namespace lopa
