#include "core/edits/record_edits.h"
#include "core/edits/reliability_edits.h"
#include "core/reliability/verification.h"
#include "core/sif/sif_design.h"
#include "tests/support/studies.h"

#include <bit>

namespace lopa::test {
namespace {

constexpr double year = 8760;

Safeguard sifOf(const QString& subsystems)
{
    return named<Safeguard>(
        studyOf("'safeguards': [{'tag': 'S', 'test_interval_years': 1, 'design': [" + subsystems + "]}]"),
        "S");
}

/// The chance that a channel is down at one moment, from the exponential law itself: failed since the
/// last test, missed by every test, or still under repair after the last test or a diagnosed fault.
double downAt(const Subsystem& s, double undetected, double detected, double hours)
{
    const double coverage = s.coverage.value_or(1);
    const double sinceTest = std::fmod(hours, year);
    const double exposed =
        coverage * (sinceTest + (sinceTest < s.mrtHours.value_or(0) ? year : 0)) + (1 - coverage) * hours;
    return 1 - std::exp(-undetected * exposed) / (1 + detected * s.mttrHours.value_or(0));
}

/// The average PFD by integrating over time and over every state of the channels. It shares no formula
/// with the standard's.
double integratedPfd(const Subsystem& s)
{
    const double beta = s.beta.value_or(0);
    const double detected = s.lambdaDd.value_or(0);
    const auto hours = static_cast<int>(s.lifetimeYears.value_or(1) * year);
    double sum = 0;
    for (int hour = 0; hour < hours; ++hour) {
        const double down = downAt(s, (1 - beta) * *s.lambdaDu, (1 - beta / 2) * detected, hour + 0.5);
        const double allDown = downAt(s, beta * *s.lambdaDu, beta / 2 * detected, hour + 0.5);
        double tooFew = 0;
        for (unsigned state = 0; state < 1U << s.vote.channels; ++state) {
            if (const int working = std::popcount(state); working < s.vote.needed) {
                tooFew += std::pow(1 - down, working) * std::pow(down, s.vote.channels - working);
            }
        }
        sum += 1 - (1 - tooFew) * (1 - allDown);
    }
    return sum / hours;
}

} // namespace

TEST(SifEquations, AgreeWithTimeIntegrationWhereLambdaTIsSmall)
{
    const QList<std::pair<QString, double>> cases{
        {"'vote': '1oo1', 'lambda_dd': 4e-6, 'mttr_hours': 8, 'mrt_hours': 120", 0.002},
        {"'vote': '2oo2', 'lambda_dd': 4e-6, 'mttr_hours': 72, 'mrt_hours': 8", 0.003},
        {"'vote': '1oo1', 'coverage': 0.8, 'lifetime_years': 5", 0.004},
        {"'vote': '1oo2', 'beta': 0", 0.003},
        {"'vote': '2oo3', 'beta': 0", 0.005},
        {"'vote': '2oo4', 'beta': 0", 0.008},
        {"'vote': '3oo6', 'beta': 0", 0.012},
        {"'vote': '1oo2', 'beta': 0.02, 'lambda_dd': 4e-6, 'mttr_hours': 8, 'mrt_hours': 120", 0.01},
        {"'vote': '2oo4', 'beta': 0.02, 'lambda_dd': 4e-6, 'mttr_hours': 8, 'mrt_hours': 120", 0.002},
        {"'vote': '2oo4', 'beta': 0, 'lambda_dd': 4e-7, 'mttr_hours': 8, 'mrt_hours': 24", 0.04}};
    for (const auto& [members, tolerance] : cases) {
        const Safeguard sif = sifOf("{'lambda_du': 4e-7, " + members + "}");
        const double ratio = *designPfd(sif, 1) / integratedPfd(sif.design[0]);
        EXPECT_NEAR(ratio, 1, tolerance) << members.toStdString();
        EXPECT_GE(ratio, 1) << "the equations err on the safe side";
        RecordProperty(members.toStdString(), std::to_string(ratio));
    }
}

TEST(SifEquations, TheSawToothAveragesToThePfd)
{
    const Safeguard sif = sifOf("{'vote': '2oo4', 'lambda_du': 5e-6, 'beta': 0.01}, {'lambda_du': 1e-7, "
                                "'coverage': 0.7, 'lifetime_years': 4}, {'pfd': 1e-4}");
    constexpr int steps = 4000;
    double sum = 0;
    for (int i = 0; i < steps; ++i) {
        sum += pfdAtTime(sif, 4 * (i + 0.5) / steps);
    }
    EXPECT_NEAR(sum / steps / *designPfd(sif, 1), 1, 1e-5);
    EXPECT_GT(pfdAtTime(sif, 0.999), 3 * pfdAtTime(sif, 1.001));
}

TEST(SifEquations, SayWhatAnUnfinishedSubsystemNeeds)
{
    EXPECT_THAT(whyUnfinished(sifOf("{'lambda_du': 1e-6, 'coverage': 0.9}").design[0], 1), Says("lifetime"));
    EXPECT_THAT(whyUnfinished(sifOf("{'lambda_du': 1e-6, 'vote': '1oo2'}").design[0], 1), Says("β"));
    EXPECT_THAT(whyUnfinished(sifOf("{'lambda_du': 1e-6}").design[0], {}), Says("interval"));
    EXPECT_THAT(refusalOf([] { sifOf("{'lambda_du': -1e-6}"); }), Says("over 0"));
    EXPECT_EQ(designPfd(sifOf("{'lambda_du': 1}"), 1), 1) << "never over 1";
}

TEST(SifEquations, AreShownWithTheirNumbers)
{
    const Safeguard sif = sifOf("{'vote': '2oo4', 'lambda_du': 1e-6, 'beta': 0.1}");
    const auto figures = equationsOf(sif, sif.design[0]);
    EXPECT_THAT(std::ranges::find(figures, "Independent part", &Figure::name)->how,
                Says("= 24 × (9.0E-7)^3 × 4380 × 2920 × 2190"));
    EXPECT_THAT(figures.back().how, Says("= 24 × (9.0E-7)^2 × 0.9 × 1.0E-6 × 4380 × 2920 + 0.1 × 1.0E-6"));
}

TEST(SifEquations, AShortfallNamesItsLimitAndTheRemedies)
{
    const Safeguard sif =
        sifOf("{'name': 'Sensor', 'lambda_du': 1e-7}, {'name': 'Valve', 'lambda_du': 3e-6}");
    const auto remedies = remediesFor(sif, 0.005);
    ASSERT_EQ(remedies.size(), 3);
    EXPECT_EQ(remedies[0].value, "Valve");
    EXPECT_EQ(remedies[1].value, "6.789E-3, still short");
    EXPECT_THAT(remedies[2].name + remedies[2].value, Says("Valve as 1oo21.94E-3, which meets it"));
    EXPECT_TRUE(remediesFor(sif, 0.02).empty());
}

TEST(Interval, AStraightLineTakesEveryStatedPfdAlong)
{
    const Study before = studyOf(
        R"('safeguards': [{'tag': 'V', 'pfd': 0.01, 'test_interval_years': 4}], 'scenarios': [{'number': '1', 'targets': {'safety': 1},
        'causes': [{'frequency': 1, 'layers': [{'tag': 'V', 'status': 'credited'}]}, {'frequency': 1, 'layers': [{'tag': 'V', 'status': 'credited', 'pfd': 0.1}]}]}])");
    const auto& valve = named<Safeguard>(before, "V");
    const Study after = edited(
        before, [&](Draft& draft) { moveAlongCurve(draft, Results(before), valve.id, {valve, {}}, 6); });
    EXPECT_THAT(resultOf(after, "1").receptors[0].causes, testing::ElementsAre(Near(0.015), Near(0.15)));
}

} // namespace lopa::test
