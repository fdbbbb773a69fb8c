#pragma once

#include "core/study/reliability_data.h"

#include <QStringList>

namespace lopa {

struct RecordsFile {
    /// An age is as the file has it, in whatever unit; with dates it is left to follow from them.
    std::vector<TestRecord> records;
    /// The unit that the age column's heading names, in years.
    std::optional<double> unitYears;
    QStringList warnings;
};

/// Reads counts by age, or a row per test with its result and its age or dates. Throws Error, naming the row.
RecordsFile readTestRecords(const QByteArray& bytes);

} // namespace lopa
