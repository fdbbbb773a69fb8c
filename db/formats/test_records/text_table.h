#pragma once

#include "core/text/delimited.h"

#include <functional>

namespace lopa {

struct TextTable {
    TextRows rows;
    qsizetype headingRow = -1; ///< -1 if none was found
    QString sheet;
};

/// Each sheet of a workbook, or the delimited text. Throws Error.
QList<TextTable> readTextTables(const QByteArray& bytes,
                                const std::function<bool(const QStringList&)>& isHeading);

/// The first in which `isHeading` finds the headings.
TextTable readTextTable(const QByteArray& bytes, const std::function<bool(const QStringList&)>& isHeading);

/// East Asian keyboards type ASCII in a wide form.
QString narrowed(QString text);

} // namespace lopa
