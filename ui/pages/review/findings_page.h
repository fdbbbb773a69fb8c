#pragma once

#include "ui/page/page.h"

namespace lopa {

/// The findings, the reviewers' comments, and the checks with their switches.
Page* findingsPage(Context& context);

} // namespace lopa
