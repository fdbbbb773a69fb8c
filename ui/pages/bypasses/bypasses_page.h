#pragma once

#include "ui/page/page.h"

namespace lopa {

/// Bypasses, deferred tests, the test log and the limits.
Page* bypassesPage(Context& context);

} // namespace lopa
