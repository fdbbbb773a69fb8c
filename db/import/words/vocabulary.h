#pragma once

#include "core/study/equipment.h"
#include "core/study/scenario.h"

#include "core/text/tag_text.h"
#include "db/import/words/phrase_book.h"
#include <QRegularExpression>

namespace lopa {

// What a cell says, by the words that resources/import lists for each language.

/// The key of the receptor that a cell names, such as "safety" for "S"; empty if it is not a known name.
QString receptorNamed(const QString& text);
std::optional<bool> yesOrNo(const QString& text);
/// The names in "S/E" or "Safety and environment"; nothing if any is not a known name.
QStringList receptorsNamed(const QString& text);
/// "All", or "both".
bool saysEvery(const QString& text);
/// "None", "N/A" or a dash.
bool saysNothing(const QString& text);
/// "As above", or a ditto mark.
bool saysAsAbove(const QString& text);
/// What a cell says in place of a PFD, such as "no credit".
std::optional<LayerStatus> statusNamed(const QString& text);

/// A number, perhaps with its unit, rather than words that start with one.
bool saysAFigure(const QString& text);

} // namespace lopa
