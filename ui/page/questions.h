#pragma once

#include "ui/grid/grid_view.h"

namespace lopa {

struct Question {
    QString hint;
    QString text;   ///< offered as the answer
    QString column; ///< over which it is asked; by default the cursor's
    /// Keeps the answer, which is never blank. It may throw Error to have it corrected.
    std::function<void(const QString& answer)> take;
};

/// Asks one after another at the view's cursor. Only `finish`, after the last answer, edits the study.
void askInTurn(GridView& view, const QString& name, const QList<Question>& questions,
               const std::function<void(Draft&)>& finish);

} // namespace lopa
