#pragma once

#include <QString>

namespace lopa {

/// Whether two .lopa files are of one study, and the history of `file` lacks the last edit of `other`. False
/// if either cannot be read.
bool lacksWorkOf(const QString& file, const QString& other);

} // namespace lopa
