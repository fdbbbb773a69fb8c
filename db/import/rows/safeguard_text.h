#pragma once

#include "core/study/equipment.h"
#include "core/text/tag_text.h"

namespace lopa {

// Safeguards as people write them in a cell.

/// Splits on lines, numbering and semicolons, but never on commas, which stand inside lists of tags.
QStringList splitItems(const QString& text);

/// From a word such as "SIS" or "relief"; Other if it says nothing.
SafeguardType typeNamed(const QString& text);

/// What a safeguard's name says about its credit.
enum class NameSays : std::uint8_t {
    Nothing,
    Unclear,  ///< it has a remark that is not understood, or a word that might count against it
    NoCredit, ///< it is proposed, or not an IPL
    Result,   ///< it is no name, but such as "Total PFD"
};

/// `words` are those beside its tag, if it is `tagged`.
NameSays whatNameSays(const QString& words, bool tagged);

/// Whether a tag is no more than "IPL-1" or "2".
bool onlyCounts(const QString& tag);

} // namespace lopa
