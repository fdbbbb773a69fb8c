#pragma once

#include "core/study/equipment.h"
#include "core/text/tag_text.h"

namespace lopa {

// Safeguards as people write them in a cell.

/// Splits on lines, numbering and semicolons, but never on commas, which stand inside lists of tags.
QStringList splitItems(const QString& text);

/// From a word such as "SIS" or "relief"; Other if it says nothing.
SafeguardType typeNamed(const QString& text);

} // namespace lopa
