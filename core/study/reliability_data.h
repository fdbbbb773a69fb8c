#pragma once

#include "core/study/record.h"

#include <QDate>

#include "core/study/sif_parts.h"
#include <vector>

namespace lopa {

/// A make of sensor, logic solver or valve.
struct Device : FailureData {
    static constexpr Table table = Table::Devices;

    QString description;

    bool operator==(const Device&) const = default;
};

/// So many were tested at one age, and so many found failed. The age is stated, or lies between two dates.
struct TestRecord : Record {
    std::optional<double> ageYears;
    int tested = 1;
    int failed = 0;
    QString item;
    QDate since;
    QDate date;

    bool operator==(const TestRecord&) const = default;
};

/// One safeguard, or several alike, whose test records are fitted together.
struct Population : Record {
    static constexpr Table table = Table::Populations;

    QString name;
    QString description;
    IdList safeguards;
    std::vector<TestRecord> records;

    bool operator==(const Population&) const = default;
};

} // namespace lopa
