#pragma once

#include "db/formats/spreadsheet/workbook.h"
#include "db/import/rows/lines.h"

namespace lopa {

// Signs outside a safeguard's own cells that its credit may not hold.

/// For a credited cell whose colour is neither that of its column nor that of its row's frequency.
void doubtColours(const RowTable& table, Lines& read);

/// What rows that are not read say of each tag, by its key.
using Mentions = QHash<QString, QString>;
void addMentions(const Sheet& sheet, const SheetRow& row, Mentions& mentions);
/// For each credited safeguard that is mentioned. The words go to its scenario's notes.
void doubtMentioned(const Mentions& mentions, Lines& read);

/// Keeps each comment in the notes of its row. One on any other cell, such as a heading, bears on every row.
void doubtComments(const Sheet& sheet, const RowTable& table, Lines& read);

/// Whether words over a table or among its rows speak of what is not in place.
bool speaksOfProposals(const QString& text);

void doubtAll(Lines& read, const Doubt& doubt);

} // namespace lopa
