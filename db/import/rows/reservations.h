#pragma once

#include "db/formats/spreadsheet/workbook.h"
#include "db/import/rows/lines.h"

namespace lopa {

// Signs outside a safeguard's own cells that its credit may not hold.

/// For a credited cell whose colour is neither that of its column nor that of its row's frequency.
void doubtColours(const RowTable& table, Lines& read);

/// The tags that stand in the cells, as their keys.
void addTagsIn(const SheetRow& row, QSet<QString>& tags);
/// For each credited safeguard with one of these tags.
void doubtNamed(const QSet<QString>& tags, Lines& read);

/// Keeps each comment in the notes of its row. One on any other cell, such as a heading, bears on every row.
void doubtComments(const Sheet& sheet, const RowTable& table, Lines& read);

/// Whether words over a table or among its rows speak of what is not in place.
bool speaksOfProposals(const QString& text);

void doubtAll(Lines& read, const Doubt& doubt);

} // namespace lopa
