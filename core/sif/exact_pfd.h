#pragma once

#include "core/sif/terms.h"
#include <QList>
#include <QPointF>

namespace lopa {

/// A design's PFD from moment to moment, by the exponential law itself. It is a check on the equations, and
/// is never credited.
class ExactPfd {
public:
    /// Nothing for a design that is empty or unfinished, or has too many tests in its life to follow.
    static std::optional<ExactPfd> of(const Safeguard& safeguard);

    /// The longest lifetime or interval in use.
    double years() const;
    /// The same design, followed for another time.
    ExactPfd over(double years) const;
    double at(double years) const;

    struct Summary {
        double mean = 0;
        double peak = 0;
    };
    Summary summary() const;
    /// The share of the time with no SIL, and in SIL 1 to 4.
    std::array<double, 5> timeInSils() const;
    /// "SIL 2 for 20 %, SIL 1 for 80 %".
    QString timeInSilsText() const;
    /// The saw-tooth, by years. Teeth too fine to draw are given by their tops.
    QList<QPointF> curve() const;

private:
    /// The hours since the last partial test, proof test and overhaul.
    struct Ages {
        double partial = 0;
        double proof = 0;
        double overhaul = 0;
    };
    /// A time between two tests, in which the PFD only rises.
    struct Tooth {
        double start = 0;
        double length = 0;
        std::span<const Ages> ages; ///< of each subsystem, at the start
    };

    template <class Visit>
    void forEachTooth(const Visit& visit) const;
    double within(const Tooth& tooth, double hours) const;
    static double downOf(const Terms& terms, const Ages& ages, double later);

    std::vector<Terms> m_subsystems;
    double m_fixed = 0; ///< the PFD of those with a fixed one
    double m_hours = 0;
    double m_tests = 0;
    double m_rate = 0; ///< of all undetected failures
};

} // namespace lopa
