#pragma once

#include "core/risk/results.h"

namespace lopa {

/// The largest PFD, at most 1, at which a complete scenario is met for every receptor that the safeguard
/// is credited for. Nothing if the causes that it does not protect use up the target.
std::optional<double> requiredPfd(const Study& study, const Scenario& scenario, const ScenarioResult& result,
                                  Id safeguard, const DesignFigures& designs = DesignFigures::none());

enum class DemandDoubt : std::uint8_t {
    None,
    Order, ///< it would be in high demand but for layers that stand before it and act after it
    Blank, ///< a cause that it is credited for lacks a figure
};

/// What the complete scenarios that credit a safeguard ask of it. All unset if there are none.
struct Requirement {
    std::optional<bool> canClose;
    std::optional<double> pfd; ///< unset too if it cannot close a gap
    std::optional<int> sil;
    Id governingScenario = Id::None;
    std::optional<double> demandPerYear;
    int leftOut = 0; ///< the incomplete scenarios that credit it, and may ask for more
    /// With the causes of those that have a figure: a blank must not take a SIF out of high demand.
    double knownDemands = 0;
    DemandDoubt demandDoubt = DemandDoubt::None; ///< why a SIF in low demand may not be

    /// Over one known demand a year.
    bool highDemand() const;
    /// Per hour, in high demand.
    std::optional<double> pfh() const;
    /// False too if no PFD would do.
    bool isMetBy(double achievedPfd) const;
    bool operator==(const Requirement&) const = default;
};

Requirement requirementOf(const Study& study, const Results& results, Id safeguard);

/// "4.5E-3, SIL 2 (RRF 220)", with the SIL for a SIF alone; or why there is no figure.
QString requirementText(const Study& study, const Safeguard& safeguard, const Requirement& requirement);

/// The known demands a year: "0.16", or "at least 0.16" if a scenario is left out. Empty with no requirement.
QString demandRateText(const Requirement& requirement, QString (*format)(double) = nullptr);

/// "May be in high demand", and why. Empty if there is no such doubt.
QString demandDoubtText(const Requirement& requirement);
/// The same as a clause that names the SIF.
QString demandRemark(const Safeguard& sif, DemandDoubt doubt);

/// For a SIF that is in high-demand mode, with its PFH if it has a design; or that may be.
QString demandModeText(const Safeguard& safeguard, const Requirement& requirement);

/// The lowest PFD at which a safeguard is credited anywhere, else its own.
std::optional<double> lowestCreditedPfd(const Study& study, const Results& results,
                                        const Safeguard& safeguard);

/// The largest PFD of three figures that meets a required one.
double adoptablePfd(double requiredPfd);

} // namespace lopa
