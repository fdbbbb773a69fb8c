#pragma once

#include "core/change/draft.h"
#include "core/work/progress.h"
#include "db/import/assembly/assessor.h"
#include "db/import/assembly/guesses.h"

namespace lopa {

/// Where a line ended up.
struct Placement {
    const Line* line = nullptr;
    Id scenario = Id::None;
    int cause = -1;
    IdList receptors; ///< those of its category
};

struct Assembly {
    std::vector<Placement> placements;
    QStringList severities; ///< those that no target settles, whether or not the user has
    bool severitiesUnsettled = false;
    QHash<QString, IdList> receptors; ///< by the names that the lines give them
    QStringList reused;               ///< the tags of safeguards that the study already had

    QString counts;
};

/// Adds the lines to the draft as scenarios. `existing` names the scenarios that gain the causes of some
/// keys. Where a scenario's lines disagree, the more conservative value is taken, and that is added to
/// `problems`.
Assembly assemble(Draft& draft, const Lines& read, const std::vector<const Line*>& chosen,
                  const QHash<QString, Id>& existing, const SeverityChoices& severities, Guesses& guesses,
                  QList<Problem>& problems, Progress& progress);

} // namespace lopa
