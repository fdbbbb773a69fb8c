#pragma once

#include "db/import/words/meaning.h"
#include <QHash>
#include <QSet>

namespace lopa {

/// The words of resources/import, each in plain words.
struct PhraseBook {
    QHash<QString, Meaning> phrases;
    QSet<QString> beginnings; ///< of the phrases of several words
    QHash<QString, QString> receptors;
    QHash<QString, double> timesInAYear;
    QHash<QString, QSet<QString>> cells;
};

const PhraseBook& phraseBook();

/// Lower case, with only letters and digits, a space between words. Each Chinese character is a word.
QString plainWords(const QString& text);

} // namespace lopa
