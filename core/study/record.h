#pragma once

#include <QHashFunctions>
#include <QList>

#include <algorithm>
#include <cstdint>
#include <optional>

namespace lopa {

/// Names one record for the life of its study. Unique across all tables, and never reused.
enum class Id : qint64 { None = 0 }; // NOLINT(performance-enum-size): it holds any number

inline size_t qHash(Id id, size_t seed = 0) noexcept
{
    return ::qHash(static_cast<qint64>(id), seed);
}

using IdList = QList<Id>;

struct Record {
    Id id = Id::None;

    bool operator==(const Record&) const = default;
};

/// The study's top-level lists. A table refers only to itself and to those before it.
enum class Table : std::uint8_t {
    About,
    Rules,
    Receptors,
    Library,
    Devices,
    Initiators,
    Safeguards,
    Scenarios,
    Recommendations,
    Impairments,
    TestLog,
    Events,
    HazopRows,
    Populations,
    Team,
    Meetings,
    References,
    ParkingLot,
    Report,
    Waivers,
    Comments,
};
inline constexpr size_t tableCount = static_cast<size_t>(Table::Comments) + 1;

/// Whether its records are EquipmentEvents.
constexpr bool holdsEquipmentEvents(Table table)
{
    return table == Table::Impairments || table == Table::TestLog || table == Table::Events;
}

/// A time that may be stated, left blank, or declared not to apply ("NA").
struct Allowance {
    std::optional<double> value;
    bool notApplicable = false;

    bool operator==(const Allowance&) const = default;
};

/// The nested record with this id, or null.
template <class List>
auto* findById(List& records, Id id)
{
    const auto found = std::ranges::find(records, id, &Record::id);
    return found == records.end() ? nullptr : &*found;
}

/// The position of the nested record with this id, or -1.
template <class List>
int indexById(const List& records, Id id)
{
    const auto* found = findById(records, id);
    return found ? static_cast<int>(found - records.data()) : -1;
}

/// Layers, enablers and recommendations act on everything unless they list some.
inline bool actsOn(const IdList& limitedTo, Id id)
{
    return limitedTo.isEmpty() || limitedTo.contains(id);
}

} // namespace lopa
