#pragma once

#include "ui/grid/cell.h"

namespace lopa {

// What is offered while typing: choices, the registers, the library and earlier text.

Suggestions fieldSuggestions(const Study& study, const Address& address, const Field& field,
                             const QString& typed);

/// What this field holds in other records of the table, where it has every typed word.
Suggestions earlierText(const Study& study, Table table, const Field& field, const QString& typed);

/// Records of a table by name, with their descriptions.
Suggestions recordSuggestions(const Study& study, Table table, const QString& typed);

/// Library entries for layers, or for initiating events. Each one's text is the entry's id.
Suggestions librarySuggestions(const Study& study, bool layers, const QString& typed);

/// Stock reasons, and those already given in the study.
Suggestions exclusionReasons(const Study& study, const QString& typed);

} // namespace lopa
