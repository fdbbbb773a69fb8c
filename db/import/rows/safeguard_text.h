#pragma once

#include "core/study/equipment.h"

namespace lopa {

// Safeguards as people write them in a cell.

/// Splits on lines, numbering and semicolons, but never on commas, which stand inside lists of tags.
QStringList splitItems(const QString& text);

struct NamedSafeguard {
    QString tag; ///< empty if the text has none
    QString description;
};

/// A tag at the start, or else the one tag in it that is not only where the safeguard is, as in "relief valve
/// on V-201".
NamedSafeguard safeguardIn(const QString& text);
/// Takes a PFD off the end of "PSV-1 (PFD 0.01)" or "PSV-1: 1E-2", and returns its text.
QString takePfd(QString& text);
/// From a word such as "SIS" or "relief"; Other if it says nothing.
SafeguardType typeNamed(const QString& text);

} // namespace lopa
