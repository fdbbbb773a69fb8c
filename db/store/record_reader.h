#pragma once

#include "core/study/study.h"

namespace lopa {

class StoredTables;

struct StudyRead {
    Study study;
    quint64 digest = 0; ///< of what was read, to hold against the one that is stored
};

/// Every record, validated. Throws Error.
StudyRead readRecords(StoredTables& tables);

} // namespace lopa
