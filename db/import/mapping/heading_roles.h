#pragma once

#include "db/import/mapping/mapping.h"

namespace lopa {

/// What the cells under a heading are like.
struct Contents {
    int filled = 0;
    int numeric = 0;
    int overOne = 0;
    int wholeNumbers = 0;
    int answers = 0;       ///< yes or no
    int statuses = 0;      ///< such as "Proposed" or "Non-IPL"
    int letters = 0;       ///< one letter alone
    int receptors = 0;     ///< such as "Safety" or "E"
    int receptorLists = 0; ///< those, and such as "S/E"
    int sentences = 0;
    int phrases = 0;      ///< two words or more, however short
    int units = 0;        ///< such as "per month"
    int endInFigures = 0; ///< such as "Relief valve (0.01)"

    bool mostly(int Contents::* kind) const { return filled > 0 && 2 * this->*kind > filled; }
};

Contents contentsOf(const Sheet& sheet, qsizetype firstData, int column);

/// A heading with no subject of its own, such as "PFD", takes that of the column before it.
Role roleOf(const Meaning& meaning, const Contents& contents, Role before);

} // namespace lopa
