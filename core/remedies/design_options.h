#pragma once

#include "core/change/draft.h"
#include "core/risk/requirement.h"

namespace lopa {

/// One change that makes a SIF meet its requirement.
struct DesignOption {
    QString change;
    QString supposes; ///< a figure that it needs and the study lacks
    double pfd = 0;
    std::optional<double> spuriousPerYear;
    std::function<void(Draft&, Safeguard&)> make;
};

struct DesignOptions {
    QList<DesignOption> options;
    QString note; ///< why there is none, or what none of them settles
};

/// For a finished design that falls short: of each kind, the smallest single change that meets its PFD or
/// PFH, its architecture and its systematic capability. Both parts are empty for any other.
DesignOptions whatWouldDo(const Study& study, const Safeguard& sif, const Requirement& requirement);

/// Makes the change, and drops a claimed PFD that would hide it.
void takeOption(Draft& draft, Id sif, const DesignOption& option, const Requirement& requirement);

} // namespace lopa
