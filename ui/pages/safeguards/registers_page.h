#pragma once

#include "ui/page/page.h"

namespace lopa {

/// The safeguards and initiators, the SIFs' designs, and the test records.
Page* registersPage(Context& context);

} // namespace lopa
