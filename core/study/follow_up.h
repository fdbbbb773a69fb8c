#pragma once

#include "core/study/record.h"

#include <QDateTime>

namespace lopa {

enum class RecommendationStatus : std::uint8_t { Open, Accepted, Rejected, Completed };

struct Recommendation : Record {
    static constexpr Table table = Table::Recommendations;

    QString number;
    QString text;
    IdList scenarios;
    IdList causes;
    std::optional<double> pfd;
    IdList receptors;
    RecommendationStatus status = RecommendationStatus::Open;
    QString owner;
    QDate due;
    QString priority;
    std::optional<double> cost;
    QString resolution;
    Id became = Id::None; ///< the safeguard that completing it made

    bool pending() const
    {
        return status == RecommendationStatus::Open || status == RecommendationStatus::Accepted;
    }
    bool operator==(const Recommendation&) const = default;
};

enum class ImpairmentKind : std::uint8_t { Bypass, Deferral };
enum class ImpairmentStatus : std::uint8_t { Requested, Approved, Closed, Rejected, Cancelled };

/// A bypass or a deferred test, of either a safeguard or an initiator.
struct Impairment : Record {
    static constexpr Table table = Table::Impairments;

    ImpairmentKind kind = ImpairmentKind::Bypass;
    Id safeguard = Id::None;
    Id initiator = Id::None;
    QDateTime start;
    QDateTime end;
    ImpairmentStatus status = ImpairmentStatus::Approved;
    QString reason;
    QString measures;
    QString moc;
    QString approvedBy;

    bool operator==(const Impairment&) const = default;
};

} // namespace lopa
