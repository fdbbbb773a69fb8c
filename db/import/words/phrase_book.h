#pragma once

#include "db/import/words/meaning.h"
#include <QHash>
#include <QSet>
#include <array>

namespace lopa {

/// The lists of what a whole cell may say.
enum class CellSays : std::uint8_t { Per, Yes, No, Nothing, AsAbove, Excluded, Every, Undecided, Credited };

struct CellPhrases {
    QSet<QString> phrases;
    QString initials; ///< to turn most cells away at a glance
};

/// The words of resources/import, each in plain words.
struct PhraseBook {
    QHash<QString, Meaning> phrases;
    QSet<QString> beginnings; ///< of the phrases of several words
    QHash<QString, QString> receptors;
    QHash<QString, double> timesInAYear;
    std::array<CellPhrases, static_cast<size_t>(CellSays::Credited) + 1> cells;

    const CellPhrases& saying(CellSays what) const { return cells.at(static_cast<size_t>(what)); }
};

const PhraseBook& phraseBook();

/// Lower case, with only letters and digits, a space between words. Each Chinese character is a word.
QString plainWords(const QString& text);

} // namespace lopa
