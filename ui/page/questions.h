#pragma once

#include "ui/grid/grid_view.h"

namespace lopa {

struct Question {
    QString hint;
    QString text;   ///< offered as the answer
    QString column; ///< over which it is asked; by default the cursor's
    bool mayBeBlank = false;
    QStringList choices; ///< offered while typing
                         /// Keeps the answer. It may throw Error to have it corrected.
    std::function<void(const QString& answer)> take;
};

/// Asks one after another at the view's cursor. Only `finish`, after the last answer, edits the study.
void askInTurn(GridView& view, const QString& name, const QList<Question>& questions,
               const std::function<void(Draft&)>& finish);

/// A single question. `finish` gets its answer.
void askOne(GridView& view, const QString& name, Question question,
            const std::function<void(Draft&, const QString& answer)>& finish);

} // namespace lopa
