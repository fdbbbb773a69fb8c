#pragma once

#include <QList>
#include <QString>

#include <QHash>
#include <QMap>
#include <QPoint>
#include <QRect>
#include <vector>

namespace lopa {

struct Cell {
    enum class Kind : std::uint8_t { Text, Number, Date, Error, Uncalculated };

    QString text; ///< as the sheet prints it
    double number = 0;
    int column = 0;
    Kind kind = Kind::Text;
    // A merged cell is repeated wherever it reaches.
    bool fromAbove = false;
    bool fromLeft = false;
    bool struck = false;   ///< all or part of it is struck through
    bool ditto = false;    ///< it is from above because it said so
    std::uint8_t fill = 0; ///< the same for cells of one colour, and 0 for none
};

/// Only the cells with content, from left to right.
struct SheetRow {
    int index = 0;
    std::vector<Cell> cells;
    bool hidden = false;

    const Cell* at(int column) const;
    /// All its cells, with bars between.
    QString text() const;
    QString textAt(int column) const { return at(column) ? at(column)->text : QString(); }
};

/// Only the rows with content, from the top. Rows and columns count from 0.
struct Sheet {
    QString name;
    std::vector<SheetRow> rows;
    QList<int> columns; ///< those with content
    QString caption;    ///< what its tab, or the heading above it in a document, says of it
    /// For a sheet that was made by rearranging another: where each cell was, by row and column. Column -1 is
    /// for the row.
    QHash<std::pair<int, int>, QPoint> origins;
    QMap<std::pair<int, int>, QString> comments; ///< by row and column
    bool hidden = false;

    /// Throws Error past a limit. A blank cell is left out.
    void add(int row, Cell cell);
    /// In place of what is there; blank text empties the cell.
    void setText(int row, int column, const QString& text);
    /// Where the cell is in the file. Its x is the column.
    QPoint originOf(int row, int column) const;
    /// "E5", or "LOPA!E5" in a workbook. With a negative column, "row 5".
    QString place(int row, int column = -1) const;
};

/// Repeats each merged cell in the rows and columns with content that it covers. Throws Error.
void spreadMerges(Sheet& sheet, const QList<QRect>& merges);

/// As a superscript. Otherwise 10 with a raised 2 would be read as 102.
QString raised(QString text);

QString columnName(int column);

inline constexpr int mostRows = 1'000'000;
inline constexpr int mostColumns = 1000;
inline constexpr int mostCharacters = 32767;
[[noreturn]] void refuseRows();
[[noreturn]] void refuseLongCell(const QString& place = {});

} // namespace lopa
