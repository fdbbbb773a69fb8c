#pragma once

#include "core/text/delimited.h"

#include <functional>

namespace lopa {

/// Delimited text as people save it: in UTF-8, UTF-16 or Western code pages, with commas, semicolons or tabs.
/// The separator is the one under which `isHeading` first finds the headings. Throws Error.
struct TextTable {
    TextRows rows;
    qsizetype headingRow = -1; ///< -1 if none was found
};

TextTable readTextTable(const QByteArray& bytes, const std::function<bool(const QStringList&)>& isHeading);

} // namespace lopa
