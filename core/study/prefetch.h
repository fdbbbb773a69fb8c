#pragma once

#include "core/study/study.h"

namespace lopa {

/// For a loop that has reached this place among the ids. Asks the processor for any scenarios that come next:
/// their parts lie all over memory, and would each be waited for in turn. It changes nothing.
void prefetchScenarios(const Study& study, const IdList& ids, qsizetype place);

} // namespace lopa
