#pragma once

#include "core/change/draft.h"

namespace lopa {

/// In place of the study's own table. Rows keep their paths, which may no longer lead anywhere.
void adoptScreeningTable(Draft& draft, const Rules& from);

/// A blank takes the path out of the table. Throws Error.
void enterScreenedSil(Draft& draft, const QStringList& codes, const QString& text);

/// Makes a scenario of a HAZOP row, and returns its id. Throws Error if the row has one.
Id takeToLopa(Draft& draft, Id row);

/// Checks the paths that were typed for rows, and has paths follow a code that was renamed. Throws Error.
void followScreeningEdits(Draft& draft, const Study& before);

} // namespace lopa
