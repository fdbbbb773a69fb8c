#pragma once

#include "core/change/draft.h"
#include "db/import/layouts/row_table.h"

namespace lopa {

/// One kind of guess, wherever it was made.
struct GuessMade {
    Doubt doubt;
    QList<Problem> cells;
    QSet<Id> scenarios;
};

/// "E2, E3 and 7 more".
QString placesOf(const GuessMade& guess);

/// Collects the guesses, and records each on its scenario once.
class Guesses {
public:
    Guesses(Draft& draft, QSet<QString> confirmed) : m_draft(draft), m_confirmed(std::move(confirmed)) {}

    void raise(const Doubt& doubt, Id scenario, const Problem& at);
    const QList<GuessMade>& made() const { return m_made; }

private:
    Draft& m_draft;
    QSet<QString> m_confirmed;
    QList<GuessMade> m_made;
};

} // namespace lopa
