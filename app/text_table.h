#pragma once

#include <QStringList>
#include <QVarLengthArray>

#include <vector>

namespace lopa {

/// A study's text must not be able to drive the terminal.
QString printable(QString text);

/// A row as it is printed, in one piece: a site has twenty thousand of them.
struct TableRow {
    struct Cell {
        int bytes = 0;
        int width = 0;
    };

    TableRow() = default;
    explicit TableRow(const QStringList& texts);

    QByteArray text; ///< UTF-8
    QVarLengthArray<Cell, 8> cells;
};

/// In columns. Those whose index is listed are aligned right.
QByteArray tableBytes(const std::vector<TableRow>& rows, const QList<int>& numeric);

} // namespace lopa
