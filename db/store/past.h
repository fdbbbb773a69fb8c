#pragma once

#include <QString>

namespace lopa {

/// Whether two .lopa files are of one study, and the history of `file` lacks the last edit of `other`. False
/// if either cannot be read.
bool lacksWorkOf(const QString& file, const QString& other);

/// By its editName; empty if there is none. Throws Error.
QString lastEditOf(const QString& file);

} // namespace lopa
