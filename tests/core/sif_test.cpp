#include "core/edits/record_edits.h"
#include "core/edits/reliability_edits.h"
#include "core/reliability/verification.h"
#include "core/sif/sif_design.h"
#include "tests/support/studies.h"

#include "core/sif/spurious_trips.h"
#include "tests/support/sifs.h"
#include <bit>

namespace lopa::test {
namespace {

constexpr double year = 8760;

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
    EXPECT_THAT(figures.back().how, Says("= 24 × (9.0E-7)^2 × 9.0E-7 × 4380 × 2920 + 1.0E-7"));
}

TEST(SifEquations, UnlikeChannelsWithTheSameFiguresAreAnnexB)
{
    for (const auto& [needed, channels] : {Vote{1, 2}, {2, 2}, {2, 3}, {1, 4}, {3, 5}}) {
        const QString rates = "'lambda_du': 2e-6, 'lambda_dd': 5e-6, 'lambda_s': 1e-6";
        const QString shared =
            QString("'vote': '%1oo%2', 'beta': 0.05, 'mttr_hours': 8, 'coverage': 0.9, 'lifetime_years': 10")
                .arg(needed)
                .arg(channels);
        const Safeguard alike = sifOf(QString("{%1, %2}").arg(shared, rates));
        const Safeguard unlike =
            sifOf(QString("{%1, 'channels': [%2]}")
                      .arg(shared, QStringList(channels, "[{" + rates + "}]").join(u',')));
        EXPECT_THAT(designPfd(unlike, 1), Near(*designPfd(alike, 1)));
        EXPECT_THAT(designPfh(unlike), Near(*designPfh(alike)));
        EXPECT_THAT(spuriousPerYear(unlike), Near(*spuriousPerYear(alike)));
    }
}

TEST(SifEquations, ElementsAddUpAndAPartialTestFindsItsShareSooner)
{
    const QString elements = "'coverage': 0.9, 'lifetime_years': 10, 'elements': [{'lambda_du': 1e-6, "
                             "'coverage': 1, 'partial_coverage': 0.8}, {'lambda_du': 3e-6}]";
    const double missed = 3e-6 * (0.9 * 1 + 0.1 * 10);
    EXPECT_THAT(designPfd(sifOf("{" + elements + "}"), 1), Near((1e-6 + missed) * year / 2))
        << "no interval, so no credit";
    const Safeguard stroked = sifOf("{'partial_interval_years': 0.25, " + elements + "}");
    EXPECT_THAT(designPfd(stroked, 1), Near((1e-6 * (0.8 * 0.25 + 0.2) + missed) * year / 2));
    EXPECT_THAT(shareOf(stroked, stroked.design[0], stroked.design[0].elements[0]),
                Near(0.4e-6 / (0.4e-6 + missed)));
    EXPECT_THAT(designPfd(sifOf("{'partial_interval_years': 5, " + elements + "}"), 1),
                Near((1e-6 + missed) * year / 2));
}

TEST(SifEquations, TheCommonCauseOfUnlikeChannelsIsNoMoreThanTheBetterOne)
{
    const auto common = [](const QString& more) {
        return evaluate(sifOf("{'vote': '1oo2', " + more +
                              ", 'channels': [[{'lambda_du': 1e-8}], [{'lambda_du': 1e-6}]]}")
                            .design[0],
                        1)
            ->commonCausePfd;
    };
    EXPECT_THAT(common("'beta': 0.02"), Near(0.02 * 1e-7 * year / 2));
    EXPECT_THAT(common("'beta': 0.02, 'beta_factor': 1.5"), Near(0.03 * 1e-7 * year / 2));
    EXPECT_THAT(common("'beta': 0.5"), Near(1e-8 * year / 2));
}

TEST(SifEquations, ContradictionsAreRefusedWithTheirReason)
{
    const QList<std::pair<QString, QString>> cases{
        {"'coverage': 0.6, 'partial_coverage': 0.7", "is over the test coverage"},
        {"'partial_coverage': 0.7, 'elements': [{'name': 'Ball', 'coverage': 0.6}]",
         "partial coverage of Ball"},
        {"'vote': '1oo2', 'channels': [[{}]]", "lists 1 channel, but a vote of 1oo2 needs 2"},
        {"'channels': [[]]", "has no element"},
        {"'channels': [{'lambda_du': 1e-6}]", "list"},
        {"'channels': [[{}]], 'elements': [{}]", "both elements and channels"},
        {"'lambda_du': 1e-6, 'elements': [{}]", "belong to those"},
        {"'role': 'final', 'pfd': 1e-3, 'certified_sil': 3", "Only a logic solver"},
        {"'role': 'logic', 'lambda_du': 1e-7, 'certified_sil': 3", "with a fixed PFD"},
        {"'lambda_du': 1e-7, 'pfh': 1e-9", "needs a fixed PFD"},
        {"'systematic_capability': 2.5", "1, 2, 3 or 4"}};
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&each] { sifOf("{" + each.first + "}"); }), Says(each.second));
    }
}

TEST(SpuriousTrips, FollowTheVoteAndAreUnknownWithABlank)
{
    const auto perYear = [](const QString& more) {
        return spuriousPerYear(sifOf("{'lambda_du': 1e-7, 'lambda_dd': 1e-6, " + more + "}"));
    };
    EXPECT_THAT(perYear("'lambda_s': 2e-6, 'vote': '1oo2', 'beta': 0.1"), Near(6e-6 * year));
    EXPECT_THAT(perYear("'lambda_s': 2e-6, 'detected_fault': 'alarm'"), Near(2e-6 * year));
    EXPECT_THAT(perYear("'lambda_s': 2e-6, 'vote': '2oo3', 'beta': 0.1, 'beta_factor': 2, 'mttr_hours': 8"),
                Near((6 * 2.7e-6 * 2.7e-6 * 8 + 3e-7) * year));
    EXPECT_EQ(perYear("'vote': '1oo1'"), std::nullopt);
    EXPECT_EQ(perYear("'lambda_s': 2e-6, 'vote': '2oo2'"), std::nullopt) << "the equation would give 0";
    EXPECT_EQ(spuriousPerYear(sifOf("{'lambda_du': 1e-7, 'lambda_s': 1e-6}, {'pfd': 1e-4}")), std::nullopt);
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

TEST(DesignFigures, AreNotGivenForAnAlteredCopy)
{
    const Study study = protectedBy("{'lambda_du': 1e-6}", 0.1, 1e-4);
    const DesignFigures known(study);
    const auto& sif = named<Safeguard>(study, "S");
    Safeguard later = sif;
    later.testIntervalYears = 10;
    EXPECT_NEAR(known.pfdOf(sif).value_or(0), 4.38e-3, 1e-9);
    EXPECT_NEAR(known.pfdOf(later).value_or(0), 4.38e-2, 1e-9);
    EXPECT_NEAR(known.floorOf(later), 4.38e-2, 1e-9);
}

} // namespace lopa::test
