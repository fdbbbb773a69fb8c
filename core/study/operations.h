#pragma once

#include "core/study/record.h"

#include <QDateTime>
#include <QString>

namespace lopa {

// What happens to safeguards and initiators while the plant runs.

/// A record about either one safeguard or one initiator.
struct EquipmentEvent : Record {
    Id safeguard = Id::None;
    Id initiator = Id::None;

    Id equipment() const { return safeguard == Id::None ? initiator : safeguard; }
    void setEquipment(Id equipment, bool isInitiator) { (isInitiator ? initiator : safeguard) = equipment; }
    bool operator==(const EquipmentEvent&) const = default;
};

enum class ImpairmentKind : std::uint8_t { Bypass, Deferral };
enum class ImpairmentStatus : std::uint8_t { Requested, Approved, Closed, Rejected, Cancelled };

/// A channel that is out either casts no vote, or is forced to vote for a trip.
enum class ChannelOut : std::uint8_t { Removed, Tripped };

/// A bypass, or a deferred test. A deferral starts at the due date that slipped.
struct Impairment : EquipmentEvent {
    static constexpr Table table = Table::Impairments;
    ImpairmentKind kind = ImpairmentKind::Bypass;
    QDateTime start;
    QDateTime end;
    ImpairmentStatus status = ImpairmentStatus::Approved;
    QString reason;
    QString measures;
    QString moc;
    QString approvedBy;
    QDateTime approvedOn;
    QString requestedBy;
    QString assessment;
    QString basis;   ///< the verdict in words, as it was when it was approved or recorded
    QString outcome; ///< how it ended
    bool breach = false;
    QString number; ///< of its permit
    QString restoredBy;
    std::optional<bool> testedAfter;
    QString subsystem; ///< by name, if only one of its channels is bypassed
    std::optional<ChannelOut> channelOut;

    bool isBypass() const { return kind == ImpairmentKind::Bypass; }
    /// Requested or approved, and not yet ended.
    bool isOpen() const
    {
        return status == ImpairmentStatus::Requested || status == ImpairmentStatus::Approved;
    }
    bool wasWithdrawn() const
    {
        return status == ImpairmentStatus::Rejected || status == ImpairmentStatus::Cancelled;
    }
    /// Whether it bears on other requests.
    bool counts() const { return status == ImpairmentStatus::Approved || status == ImpairmentStatus::Closed; }
    bool operator==(const Impairment&) const = default;
};

enum class TestKind : std::uint8_t { ProofTest, Inspection, Audit, PartialTest };
enum class TestResult : std::uint8_t { Pass, Fail };

struct LoggedTest : EquipmentEvent {
    static constexpr Table table = Table::TestLog;
    QDate date;
    TestKind kind = TestKind::ProofTest;
    TestResult result = TestResult::Pass;
    QString found;
    QString correctiveAction;
    QString testedBy;
    QString subsystem; ///< by name; blank for all of them
    QDate restored;    ///< when a failure was put right

    bool operator==(const LoggedTest&) const = default;
};

enum class EventKind : std::uint8_t { Occurred, Demand, SpuriousTrip };

/// Something that the plant has seen: an initiator's failure, or a safeguard's demand or spurious trip.
struct PlantEvent : EquipmentEvent {
    static constexpr Table table = Table::Events;
    QDate date;
    EventKind kind = EventKind::Occurred;
    bool failed = false; ///< it did not answer the demand
    QDate restored;
    QString description;
    QString importKey; ///< by which its row in a log is known again

    bool operator==(const PlantEvent&) const = default;
};

} // namespace lopa
