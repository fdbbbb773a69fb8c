#pragma once

#include "core/study/library_entry.h"
#include "core/study/reliability_data.h"
#include "core/study/study.h"

namespace lopa {

// A pick copies an entry's figures, so that a later change to the library never changes a result unasked.
// Each throws Error for an entry of the wrong kind.

void pick(Safeguard& safeguard, const LibraryEntry& entry);
void pick(Initiator& initiator, const LibraryEntry& entry);
void pick(Cause& cause, const LibraryEntry& entry);

/// What someone who picks the entry should know: its conditions, or that it has no figure.
QString pickNote(const LibraryEntry& entry);

/// The entries that hold every word of the query. An exact id comes first, then hits on a keyword.
std::vector<const LibraryEntry*> searchLibrary(const Study& study, const QString& query);

/// "PFD 1.0E-2 · tested every 4 years · MOST 8 days · MDT 180 days".
QString entrySummary(const LibraryEntry& entry);

} // namespace lopa
