#pragma once

#include "core/change/draft.h"
#include "core/standing/situation.h"
#include <functional>

namespace lopa {

/// One step that mends a finding. It names records by id, so it stays good while the study changes.
struct Remedy {
    QString name;     ///< "Exclude LAH-1"
    QString question; ///< if it needs an answer
    QString offered;  ///< as the answer
    /// Throws Error.
    std::function<void(Draft&, const QString& answer)> apply;
};

std::optional<Remedy> remedyFor(const Situation& situation, const Finding& finding);

} // namespace lopa
