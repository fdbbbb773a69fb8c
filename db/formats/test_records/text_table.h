#pragma once

#include "core/text/delimited.h"

#include <functional>

namespace lopa {

/// The first sheet of a workbook, or the delimited text, in which `isHeading` finds the headings. Throws
/// Error.
struct TextTable {
    TextRows rows;
    qsizetype headingRow = -1; ///< -1 if none was found
};

TextTable readTextTable(const QByteArray& bytes, const std::function<bool(const QStringList&)>& isHeading);

} // namespace lopa
