#pragma once

#include "core/merge/copies.h"

namespace lopa {

/// Gives what theirs has added ids that ours does not use. What both have added alike becomes one record: the
/// same equipment by its tag, the same layer or kind of enabler on one cause, and anything with the same
/// contents. Returns the titles of the top-level ones that are one by name alone.
QStringList joinTwins(Copies& copies);

} // namespace lopa
