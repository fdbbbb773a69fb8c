#pragma once

#include <QString>

namespace lopa {

/// A kind of guess that could lower a gap, or that joins two rows, causes or safeguards.
struct Doubt {
    QString key;      ///< names it in an option, and is never translated
    QString question; ///< says what was guessed, with no place in it
    bool withheld =
        false; ///< the safe way was taken, so it is only asked; confirming it makes the figures count
};

} // namespace lopa
