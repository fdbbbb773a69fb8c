#pragma once

#include "core/study/study.h"

namespace lopa {

struct Impairment;

/// The protection that is lost at one time.
struct Losses {
    IdList out;
    std::vector<Safeguard> degraded; ///< each as it is with a channel out

    /// Takes out one channel if that is all it asks and the rest can still vote, and otherwise the whole.
    void add(const Study& study, const Impairment& bypass);
};

} // namespace lopa
