#pragma once

#include "core/risk/requirement.h"
#include "db/formats/json/json.h"

namespace lopa {

/// What `lopa calc` says of a design; null without one.
Json designJson(const Rules& rules, const Safeguard& safeguard, const Requirement& requirement);

} // namespace lopa
