#pragma once

#include "db/formats/spreadsheet/sheet.h"
#include "db/import/mapping/mapping.h"
#include <memory>

namespace lopa {

/// Something that was unreadable, ambiguous, or taken in a way that the user should know of.
struct Problem {
    QString place;
    QString message;
    // Where it is in the file.
    int row = -1;
    int column = -1;
    int sheet = -1;

    QString text() const { return place.isEmpty() ? message : place + ": " + message; }
};

enum class Layout : std::uint8_t { Rows, ColumnPerSafeguard, Turned, Form };

/// What every layout is made into: headings, and under them a row for each cause or layer.
struct RowTable {
    Layout layout = Layout::Rows;
    int sheet = 0;
    std::shared_ptr<const Sheet> cells; ///< the sheet itself, or cells that know where they were in it
    QHash<int, Role> presets;
    QHash<int, Doubt> doubts; ///< that a cell in one of these columns raises
    QList<QPoint> labels;     ///< cells of the sheet that went into headings
    Mapping mapping;

    Problem problemAt(int row, int column, const QString& message = {}) const
    {
        const QPoint origin = cells->originOf(row, column);
        return {cells->place(row, column), message, origin.y(), origin.x(), sheet};
    }
};

/// Builds a table out of the cells of another.
class TableMaker {
public:
    TableMaker(const RowTable& from, Layout layout);

    /// A further column. `row` and `column` are those of the cell that its heading comes from.
    int addColumn(const QString& heading, int row, int column, std::optional<Role> role = {});
    /// `fromRow` and the cell's own column say where it comes from.
    void put(int row, int column, Cell cell, int fromRow);
    void addLabel(int row, int column);
    void addDoubt(int column, const Doubt& doubt) { m_table.doubts.insert(column, doubt); }
    RowTable finish() &&;

private:
    const Sheet& m_from;
    Sheet m_cells;
    RowTable m_table;
    int m_columns = 0;
};

/// For a heading or a label that stands as a safeguard's name, and has words that are not known.
std::optional<Doubt> doubtOfName(const QString& label);

/// For a cell that a layout has no place for.
Doubt doubtOfStrayCell();

} // namespace lopa
