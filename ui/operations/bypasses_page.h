#pragma once

#include "ui/shell/page.h"

namespace lopa {

/// Bypasses, deferred tests, the test log and the limits.
Page* bypassesPage(Context& context);

} // namespace lopa
