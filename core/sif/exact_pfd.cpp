#include "core/sif/exact_pfd.h"

#include "core/sif/sif_design.h"
#include "core/sif/sil.h"
#include "core/text/quantity.h"
#include "core/text/tr.h"
#include <QVarLengthArray>
#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/tools/roots.hpp>
#include <cmath>

namespace lopa {
namespace {

constexpr double mostTests = 50000;

/// The chance of one or both of two independent events, without rounding a small one away.
double either(double a, double b)
{
    return a + b - a * b;
}

} // namespace

std::optional<ExactPfd> ExactPfd::of(const Safeguard& safeguard)
{
    ExactPfd exact;
    for (const Subsystem& each : safeguard.design) {
        if (each.pfd) {
            exact.m_fixed = either(exact.m_fixed, evaluate(each, safeguard.testIntervalYears)->pfd);
            continue;
        }
        const auto terms = termsOf(each, safeguard.testIntervalYears);
        if (!terms) {
            return std::nullopt;
        }
        exact.m_subsystems.push_back(*terms);
        exact.m_hours = std::max(exact.m_hours, terms->t2);
    }
    for (const Terms& terms : exact.m_subsystems) {
        exact.m_tests = std::max(exact.m_tests, exact.m_hours / terms.tp);
        for (const Rates& r : terms.channels()) {
            exact.m_rate += r.du;
        }
    }
    exact.m_hours = exact.m_subsystems.empty() ? hoursPerYear : exact.m_hours;
    const bool feasible = exact.m_tests <= mostTests && std::isfinite(exact.m_hours * exact.m_rate);
    return safeguard.design.empty() || !feasible ? std::nullopt : std::optional(std::move(exact));
}

double ExactPfd::years() const
{
    return m_hours / hoursPerYear;
}

ExactPfd ExactPfd::over(double years) const
{
    ExactPfd other = *this;
    other.m_hours = years * hoursPerYear;
    other.m_tests *= other.m_hours / m_hours;
    return other.m_tests > mostTests ? *this : other;
}

double ExactPfd::downOf(const Terms& t, const Ages& ages, double later)
{
    const auto down = [&](const Rates& r, double du, double dd) {
        const double age = later + r.partial * ages.partial + (r.coverage - r.partial) * ages.proof +
                           (1 - r.coverage) * ages.overhaul;
        return either(std::min(1.0, du * t.mrt + dd * t.mttr), -std::expm1(-du * age));
    };
    // The chance that so many channels are down. The last stands for enough to defeat the vote.
    const int enough = t.vote.faultTolerance() + 1;
    std::array<double, Vote::mostChannels + 1> chance{1};
    double q = 0;
    for (int i = 0; i < t.vote.channels; ++i) {
        const Rates& r = t.rates.at(i);
        q = t.alike && i > 0 ? q : down(r, r.du - t.commonDu, r.dd - t.commonDd);
        for (int count = enough; count > 0; --count) {
            chance.at(count) += chance.at(count - 1) * q;
            chance.at(count - 1) *= 1 - q;
        }
    }
    return enough == 1
               ? chance[1]
               : either(chance.at(enough), down(t.alike ? t.rates[0] : t.slowest(), t.commonDu, t.commonDd));
}

double ExactPfd::within(const Tooth& tooth, double hours) const
{
    double total = m_fixed;
    for (size_t i = 0; i < m_subsystems.size(); ++i) {
        total = either(total, downOf(m_subsystems[i], tooth.ages[i], hours));
    }
    return total;
}

template <class Visit>
void ExactPfd::forEachTooth(const Visit& visit) const
{
    // Tests that differ only by rounding are at one time.
    const double slack = m_hours * 1e-11;
    QVarLengthArray<Ages, 8> ages(std::ssize(m_subsystems));
    for (double start = 0; start < m_hours - slack;) {
        double end = m_hours;
        const auto since = [&](double interval) {
            const double last = std::floor((start + slack) / interval) * interval;
            end = std::min(end, last + interval);
            return std::max(0.0, start - last);
        };
        for (qsizetype i = 0; i < ages.size(); ++i) {
            const Terms& t = m_subsystems[i];
            ages[i].overhaul = since(t.t2);
            ages[i].proof = std::min(since(t.t1), ages[i].overhaul);
            ages[i].partial = std::min(since(t.tp), ages[i].proof);
        }
        visit(Tooth{start, end - start, {ages.data(), m_subsystems.size()}});
        start = end;
    }
}

double ExactPfd::at(double years) const
{
    const double hours = std::clamp(years * hoursPerYear, 0.0, m_hours);
    double found = 0;
    forEachTooth([&](const Tooth& tooth) {
        if (tooth.start <= hours && hours - tooth.start <= 2 * tooth.length) {
            found = within(tooth, hours - tooth.start);
        }
    });
    return found;
}

ExactPfd::Summary ExactPfd::summary() const
{
    Summary found;
    forEachTooth([&](const Tooth& tooth) {
        // Five points are enough while under about one failure is expected. After that the curve flattens,
        // and the steps can grow.
        for (double from = 0; from < tooth.length;) {
            const double to = std::min(tooth.length, 1.5 * from + 1 / m_rate);
            found.mean += boost::math::quadrature::gauss<double, 5>::integrate(
                              [&](double hours) { return within(tooth, hours); }, from, to) /
                          m_hours;
            from = to;
        }
        found.peak = std::max(found.peak, within(tooth, tooth.length));
    });
    return found;
}

std::array<double, 5> ExactPfd::timeInSils() const
{
    std::array<double, 5> shares{};
    forEachTooth([&](const Tooth& tooth) {
        const int last = achievedSil(within(tooth, tooth.length));
        double from = 0;
        for (int sil = achievedSil(within(tooth, 0)); sil > last; --sil) {
            const auto side = [&](double hours) {
                return achievedSil(within(tooth, hours)) >= sil ? -1.0 : 1.0;
            };
            const double to =
                boost::math::tools::bisect(side, 0.0, tooth.length, [&tooth](double a, double b) {
                    return b - a < 1e-5 * tooth.length;
                }).first;
            shares.at(sil) += std::max(0.0, to - from) / m_hours;
            from = std::max(from, to);
        }
        shares.at(last) += (tooth.length - from) / m_hours;
    });
    return shares;
}

QString ExactPfd::timeInSilsText() const
{
    const auto shares = timeInSils();
    QStringList parts;
    for (int sil = 4; sil >= 0; --sil) {
        if (const double percent = 100 * shares.at(sil); percent > 0) {
            parts << Tr::tr("%1 for %2 %")
                         .arg(silText(sil),
                              percent < 1 ? Tr::tr("under 1") : QString::number(qRound(percent)));
        }
    }
    return parts.join(", ");
}

QList<QPointF> ExactPfd::curve() const
{
    constexpr double mostPoints = 600;
    QList<QPointF> points;
    forEachTooth([&](const Tooth& tooth) {
        const int steps = static_cast<int>(std::ceil(mostPoints * tooth.length / m_hours));
        for (int i = m_tests > mostPoints ? steps : 0; i <= steps; ++i) {
            // Closer together at first, where it rises fastest on a log axis; and never two at one time.
            const double hours = tooth.length * std::max(1e-4, std::pow(static_cast<double>(i) / steps, 2));
            points.append({(tooth.start + hours) / hoursPerYear, within(tooth, hours)});
        }
    });
    return points;
}

} // namespace lopa
