#include "db/import/layouts/row_table.h"

#include "core/text/tag_text.h"
#include "core/text/tr.h"
#include "core/text/words.h"

namespace lopa {

TableMaker::TableMaker(const RowTable& from, Layout layout)
    : m_from(*from.cells), m_cells{.name = m_from.name, .caption = m_from.caption},
      m_table{.layout = layout, .sheet = from.sheet, .labels = from.labels}
{
}

int TableMaker::addColumn(const QString& heading, int row, int column, std::optional<Role> role)
{
    put(0, m_columns, {.text = heading, .column = column}, row);
    if (role) {
        m_table.presets.insert(m_columns, *role);
    }
    return m_columns++;
}

void TableMaker::put(int row, int column, Cell cell, int fromRow)
{
    const QPoint origin = m_from.originOf(fromRow, cell.column);
    m_cells.origins.insert({row, column}, origin);
    if (!m_cells.origins.contains({row, -1})) {
        // A row that was a column is known by its first cell.
        m_cells.origins.insert(
            {row, -1}, m_from.origins.value({fromRow, -1}, m_table.layout == Layout::ColumnPerSafeguard
                                                               ? QPoint(-1, fromRow)
                                                               : origin));
    }
    cell.column = column;
    m_cells.add(row, std::move(cell));
}

void TableMaker::addLabel(int row, int column)
{
    m_table.labels << m_from.originOf(row, column);
}

RowTable TableMaker::finish() &&
{
    m_table.cells = std::make_shared<const Sheet>(std::move(m_cells));
    return std::move(m_table);
}

std::optional<Doubt> doubtOfName(const QString& label)
{
    QString words = label;
    takePfd(words);
    if (const QString tag = safeguardIn(words).tag; !tag.isEmpty()) {
        words = words.simplified().remove(tag);
    }
    const QStringList strange = meaningOf(words).wordsBeyond(
        ~termsOf({Term::Other, Term::Frequency, Term::Required, Term::Total, Term::Target}));
    if (strange.isEmpty()) {
        return std::nullopt;
    }
    return Doubt{"heading:" + plainWords(label).replace(u' ', u'-'),
                 Tr::tr("“%1” is read as a safeguard with its PFD, though “%2” is not understood.")
                     .arg(shortened(label), shortened(strange.join(u' ')))};
}

Doubt doubtOfStrayCell()
{
    return {
        "stray-cell",
        Tr::tr("A figure or a remark stands where the layout has no place for it, and counts for nothing.")};
}

} // namespace lopa
