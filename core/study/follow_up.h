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
    std::optional<double> yearlyCost;
    std::optional<bool> inPlan; ///< forced in or out; if unset, the search decides
    QString resolution;
    Id became = Id::None;   ///< the safeguard that completing it made
    Id improves = Id::None; ///< then its PFD replaces that safeguard's, and adds no layer

    bool pending() const
    {
        return status == RecommendationStatus::Open || status == RecommendationStatus::Accepted;
    }
    /// One that has become a safeguard counts as that, even if it is reopened.
    bool stillToCome() const { return pending() && became == Id::None; }
    bool overdue(QDate today) const { return pending() && due.isValid() && due < today; }
    bool operator==(const Recommendation&) const = default;
};

} // namespace lopa
