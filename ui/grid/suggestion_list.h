#pragma once

#include "ui/grid/cell.h"

#include <QListWidget>

namespace lopa {

/// Suggestions, each a label over a detail. It never takes the focus from the text being typed.
class SuggestionList : public QListWidget {
    Q_OBJECT

public:
    SuggestionList();

    void offer(Suggestions suggestions);
    /// The highlighted one, or null.
    const Suggestion* chosen() const;
    /// Moves the highlight; above the first, there is none.
    void step(int by);
    /// The height that shows the first few.
    int wantedHeight(int mostRows) const;

private:
    Suggestions m_suggestions;
};

} // namespace lopa
