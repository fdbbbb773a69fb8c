#pragma once

#include "core/edits/event_edits.h"

namespace lopa {

struct EventLog {
    QList<LoggedRow> rows;
    QStringList warnings; ///< of what was not read
};

/// A spreadsheet or delimited text with a row for each event. Throws Error, naming the row.
EventLog readEventLog(const QByteArray& bytes);

} // namespace lopa
