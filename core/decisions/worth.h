#pragma once

#include "core/change/draft.h"
#include "core/risk/working.h"
#include "core/standing/situation.h"
#include "core/study/follow_up.h"

namespace lopa {

// Is a recommendation worth doing? Each is weighed alone, against the study as it is.

/// The years over which a yearly amount counts: the plant's life, discounted.
std::optional<double> countedYears(const Rules& rules);

/// With its yearly cost over those years. Nothing if neither is given, or a yearly one has no years.
std::optional<double> wholeCost(const Rules& rules, const Recommendation& recommendation);

enum class WorthVerdict : std::uint8_t { Required, Reasonable, Disproportionate };

struct Worth {
    std::optional<double> benefit; ///< to people and the environment
    std::optional<double> saving;  ///< to assets
    std::optional<double> cost;
    std::optional<double> ratio;
    std::optional<WorthVerdict> verdict;
    QString reason;      ///< for the verdict, or for having none
    QStringList missing; ///< the figures that are lacking, each as it would end "It needs …"
    QString caution;     ///< why a verdict of Disproportionate may be wrong
    std::vector<Figure> working;

    /// The verdict, or "No verdict".
    QString headline() const;
};

/// One that was rejected is weighed as if it were open. One that is completed has only its cost.
Worth worthOf(const Situation& situation, const Recommendation& recommendation);

/// As scripts see it.
const char* verdictKey(WorthVerdict verdict);

/// Adds the verdict and its figures to the ALARP statement of each of its scenarios, in place of an earlier
/// quotation. Throws Error unless it is a verdict that such a statement can rest on.
void quoteInAlarp(Draft& draft, const Recommendation& recommendation, const Worth& worth, QDate today);

} // namespace lopa
