#pragma once

#include "core/study/equipment.h"
#include "core/study/scenario.h"

namespace lopa {

enum class EntryKind : std::uint8_t { Event, QraEvent, Layer };

/// A reference figure. Where its source gives a range, the main field holds the conservative end.
struct LibraryEntry : Record {
    static constexpr Table table = Table::Library;

    QString key;
    EntryKind kind = EntryKind::Layer;
    QString group;
    QString name;
    QString conditions;
    QString keywords;
    std::optional<CauseType> causeType;
    std::optional<SafeguardType> safeguardType;
    std::optional<double> value; ///< a PFD for a layer, else per year
    std::optional<double> valueBest;
    Allowance intervalYears;
    std::optional<double> intervalYearsLongest;
    Allowance mostDays;
    Allowance mdtDays;
    std::optional<double> mdtDaysLongest;
    QString note;
    QString source;

    bool operator==(const LibraryEntry&) const = default;
};

} // namespace lopa
