#pragma once

#include "core/study/equipment.h"
#include "core/study/scenario.h"
#include "core/text/tr.h"
#include <tuple>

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
    bool edited = false; ///< the site has changed its figures

    auto figures() const
    {
        return std::tie(value, valueBest, intervalYears, intervalYearsLongest, mostDays, mdtDays,
                        mdtDaysLongest);
    }
    /// Its publisher does not answer for figures that the site has changed.
    QString citation() const
    {
        return edited && !source.isEmpty() ? Tr::tr("the site's figures, changed from %1").arg(source)
                                           : source;
    }

    bool operator==(const LibraryEntry&) const = default;
};

} // namespace lopa
