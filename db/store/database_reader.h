#pragma once

#include "core/change/history.h"

namespace lopa {

enum class Reading : std::uint8_t {
    Everything,
    StudyOnly, ///< without the revisions' snapshots, or the history unless that tells of lacked work
};

/// Reads and validates a .lopa file without changing a byte of it. Throws Error.
StudyFile readDatabase(const QString& path, Reading reading = Reading::Everything);

} // namespace lopa
