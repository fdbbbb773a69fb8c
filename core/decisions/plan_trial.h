#pragma once

#include "core/change/draft.h"

namespace lopa {

/// Edits the study as if these recommendations had been done. It is only for a what-if that cannot be kept.
void supposeDone(Draft& draft, const IdList& recommendations);

} // namespace lopa
