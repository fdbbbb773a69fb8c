#include "core/sif/exact_pfd.h"
#include "core/sif/sif_design.h"
#include "tests/support/sifs.h"
#include <numeric>
#include <random>

namespace lopa::test {
namespace {

struct SimulatedChannel {
    double perHour = 0;
    double coverage = 1;
    double partial = 0;
};

struct SimulatedSubsystem {
    int needed = 1;
    std::vector<SimulatedChannel> channels;
    SimulatedChannel common;
};

using Outages = std::vector<std::pair<double, double>>;

constexpr double lifeYears = 6;

/// Faults arrive at random, and each stays until the first test that can find it: quarterly, yearly, or the
/// overhaul.
Outages outagesOf(const SimulatedChannel& channel, std::mt19937_64& random)
{
    const auto uniform = [&random] { return (static_cast<double>(random() >> 11U) + 0.5) * 0x1p-53; };
    Outages outages;
    for (double time = 0; channel.perHour > 0;) {
        time -= std::log(uniform()) / (channel.perHour * 8760);
        if (time >= lifeYears) {
            break;
        }
        const double kind = uniform();
        const double fuller = kind < channel.coverage ? 1 : lifeYears;
        const double interval = kind < channel.partial ? 0.25 : fuller;
        outages.emplace_back(time, std::ceil(time / interval) * interval);
    }
    return outages;
}

/// The share of lives' moments at which too few channels work, and its standard error. It shares no formula
/// with the program.
std::pair<double, double> simulate(const SimulatedSubsystem& subsystem)
{
    constexpr int lives = 500000;
    std::mt19937_64 random(61511); // NOLINT(bugprone-random-generator-seed): the run must repeat
    double sum = 0;
    double squares = 0;
    for (int life = 0; life < lives; ++life) {
        const Outages common = outagesOf(subsystem.common, random);
        std::vector<Outages> channels;
        std::vector<double> edges;
        for (const SimulatedChannel& each : subsystem.channels) {
            for (const auto& [from, to] : channels.emplace_back(outagesOf(each, random))) {
                edges.insert(edges.end(), {from, to});
            }
        }
        for (const auto& [from, to] : common) {
            edges.insert(edges.end(), {from, to});
        }
        std::ranges::sort(edges);
        double down = 0;
        for (size_t i = 1; i < edges.size(); ++i) {
            const auto works = [time = std::midpoint(edges[i - 1], edges[i])](const Outages& outages) {
                return std::ranges::none_of(
                    outages, [time](const auto& each) { return each.first <= time && time < each.second; });
            };
            down += !works(common) || std::ranges::count_if(channels, works) < subsystem.needed
                        ? (edges[i] - edges[i - 1]) / lifeYears
                        : 0;
        }
        sum += down;
        squares += down * down;
    }
    const double mean = sum / lives;
    return {mean, std::sqrt((squares / lives - mean * mean) / lives)};
}

} // namespace

TEST(ExactPfd, AgreesWithASimulationOfUnlikeChannelsAndPartialTests)
{
    struct Case {
        QString json;
        SimulatedSubsystem simulated;
    };
    const QString tests = "'partial_interval_years': 0.25, 'lifetime_years': 6, ";
    const QList<Case> cases{
        {tests + "'lambda_du': 1e-5, 'coverage': 0.8, 'partial_coverage': 0.5", {1, {{1e-5, 0.8, 0.5}}}},
        // CU is 0.1 × √(1E-5 × 4E-5), and takes the coverages of the first channel, whose faults stay
        // longest.
        {tests + "'vote': '1oo2', 'beta': 0.1, 'channels': [[{'lambda_du': 1e-5, 'coverage': 0.7, "
                 "'partial_coverage': 0.2}], [{'lambda_du': 1e-5, 'partial_coverage': 0.9}, {'lambda_du': "
                 "3e-5, 'coverage': 0.8, 'partial_coverage': 0.5}]]",
         {1, {{8e-6, 0.7, 0.2}, {3.8e-5, 0.85, 0.6}}, {2e-6, 0.7, 0.2}}},
        {tests + "'vote': '2oo3', 'beta': 0.05, 'coverage': 0.9, 'partial_coverage': 0.4, 'channels': "
                 "[[{'lambda_du': 1e-5}], [{'lambda_du': 2e-5}], [{'lambda_du': 4e-5}]]",
         {2, {{9e-6, 0.9, 0.4}, {1.9e-5, 0.9, 0.4}, {3.9e-5, 0.9, 0.4}}, {1e-6, 0.9, 0.4}}}};
    for (const Case& each : cases) {
        const Safeguard sif = sifOf("{" + each.json + "}");
        const double exact = ExactPfd::of(sif)->summary().mean;
        const auto [mean, error] = simulate(each.simulated);
        EXPECT_NEAR(exact, mean, 3.5 * error) << each.json.toStdString();
        EXPECT_LT(error / mean, 0.005) << "or the comparison would prove little";
        RecordProperty("vote " + sif.design[0].vote.text().toStdString(),
                       QString("equations %1, exact %2, simulated %3, error %4")
                           .arg(*designPfd(sif, 1))
                           .arg(exact)
                           .arg(mean)
                           .arg(error)
                           .toStdString());
    }
}

TEST(ExactPfd, IsTheExponentialLawAtAnyRate)
{
    for (const double rate : {1e-12, 1e-6, 1e-3, 1.0}) {
        const auto [mean, peak] = ExactPfd::of(sifOf(QString("{'lambda_du': %1}").arg(rate)))->summary();
        EXPECT_NEAR(mean / (1 + std::expm1(-rate * 8760) / (rate * 8760)), 1, 1e-5) << rate;
        EXPECT_THAT(peak, Near(-std::expm1(-rate * 8760)));
    }
}

TEST(ExactPfd, FollowsTestsThatDoNotKeepStep)
{
    const auto exact =
        ExactPfd::of(sifOf("{'vote': '2oo4', 'lambda_du': 5e-6, 'beta': 0.01, 'test_interval_years': 0.7}, "
                           "{'lambda_du': 4e-6, 'coverage': 0.7, 'partial_coverage': 0.3, "
                           "'partial_interval_years': 0.3, 'lifetime_years': 4.5}, {'pfd': 1e-4}"));
    constexpr int steps = 4500;
    double mean = 0;
    double withNoSil2 = 0;
    for (int i = 0; i < steps; ++i) {
        const double pfd = exact->at(4.5 * (i + 0.5) / steps);
        mean += pfd / steps;
        withNoSil2 += pfd >= 0.01 ? 1.0 / steps : 0;
    }
    const auto shares = exact->timeInSils();
    EXPECT_NEAR(exact->summary().mean / mean, 1, 1e-5);
    EXPECT_NEAR(shares[0] + shares[1], withNoSil2, 2e-3);
    EXPECT_THAT(std::accumulate(shares.begin(), shares.end(), 0.0), Near(1.0));
    EXPECT_NEAR(exact->at(1.1) - exact->at(1 + 1e-9), 4e-6 * 876, 3e-4)
        << "a proof test does the partial one's work too";
}

TEST(ExactPfd, IsNotGivenForWhatItCannotFollow)
{
    EXPECT_FALSE(ExactPfd::of(sifOf("{'vote': '1oo2', 'lambda_du': 1e-6}")));
    EXPECT_FALSE(ExactPfd::of(sifOf("{'lambda_du': 1e-6, 'partial_interval_years': 1e-9}")));
    EXPECT_THAT(ExactPfd::of(sifOf("{'pfd': 0.1}, {'pfd': 0.1}"))->summary().mean, Near(0.19));
}

} // namespace lopa::test
