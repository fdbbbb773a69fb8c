#pragma once

#include "db/import/rows/lines.h"

namespace lopa {

/// Reads a study of Kenexis's Open-PHA. Throws Error.
Lines readOpenPha(const QString& file, const QByteArray& bytes);

} // namespace lopa
