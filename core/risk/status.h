#pragma once

#include <cstdint>

namespace lopa {

/// The bare arithmetic, which may not be shown as a result: core/standing says what may.
/// Only core includes this file, so nothing else can name a status.
enum class Status : std::uint8_t { Incomplete, Gap, Met };

} // namespace lopa
