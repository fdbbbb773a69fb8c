#pragma once

#include "core/change/draft.h"
#include "core/work/progress.h"
#include "db/import/assembly/assessor.h"

namespace lopa {

/// Where a line ended up.
struct Placement {
    const Line* line = nullptr;
    Id scenario = Id::None;
    int cause = -1;
    IdList receptors; ///< those of its category
};

/// One kind of guess, wherever it was made.
struct GuessMade {
    Doubt doubt;
    QList<Problem> cells;
    int scenarios = 0;
};

struct Assembly {
    std::vector<Placement> placements;
    QStringList severities; ///< those that no target settles, whether or not the user has
    bool severitiesUnsettled = false;
    QHash<QString, IdList> receptors; ///< by the names that the lines give them
    QStringList reused;               ///< the tags of safeguards that the study already had
    QList<GuessMade> guesses;
    QString counts;
};

/// Adds the lines to the draft as scenarios. `existing` names the scenarios that gain the causes of some
/// keys. Where a scenario's lines disagree, the more conservative value is taken, and that is added to
/// `problems`.
Assembly assemble(Draft& draft, const Lines& read, const std::vector<const Line*>& chosen,
                  const QHash<QString, Id>& existing, const SeverityChoices& severities,
                  const QSet<QString>& confirmed, QList<Problem>& problems, Progress& progress);

/// "E2, E3 and 7 more".
QString placesOf(const GuessMade& guess);

} // namespace lopa
