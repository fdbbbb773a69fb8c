#include "core/reliability/deferral_limit.h"
#include "db/formats/test_records/test_records.h"
#include "tests/support/studies.h"

#include <random>

namespace lopa::test {
namespace {

/// Counts that lie exactly on a curve, so that the fit must give that curve back.
std::vector<Observation> onCurve(double shape, double scale, double p0, double tested)
{
    std::vector<Observation> data;
    for (const double age : {1, 2, 3, 5, 8, 12}) {
        data.push_back({age, tested, tested * (p0 + (1 - p0) * -std::expm1(-std::pow(age / scale, shape)))});
    }
    return data;
}

std::vector<Observation> read(const QByteArray& bytes)
{
    return observationsOf(readTestRecords(bytes).records);
}

} // namespace

TEST(Fit, RecoversTheCurveThatMadeTheData)
{
    for (const auto& [shape, scale] : {std::pair(2.5, 20.0), {0.6, 9000.0}, {1.0, 4.0}, {7.0, 9.0}}) {
        const WeibullFit fit(onCurve(shape, scale, 0, 500));
        EXPECT_NEAR(fit.shape() / shape, 1, 1e-5);
        EXPECT_NEAR(fit.scale() / scale, 1, 1e-4);
    }
    const WeibullFit fit(onCurve(3, 15, 0.02, 500), WeibullFit::Model::FailedFromStart);
    EXPECT_NEAR(fit.failedFromStart(), 0.02, 1e-5);
    EXPECT_NEAR(fit.shape(), 3, 1e-3);
    EXPECT_EQ(deferralLimit(fit, 0.005, 1).limitAge, 0) << "it starts above the limit";
}

TEST(Fit, TheLowerBoundHoldsNineteenTimesInTwenty)
{
    constexpr int trials = 400;
    std::mt19937 random(5); // NOLINT(bugprone-random-generator-seed): a test must repeat
    const double trueAge = WeibullFit(onCurve(2, 15, 0, 100)).ageAt(0.1);
    int held = 0;
    for (int i = 0; i < trials; ++i) {
        auto data = onCurve(2, 15, 0, 100);
        for (Observation& each : data) {
            each.failed = std::binomial_distribution(100, each.failed / 100)(random);
        }
        held += WeibullFit(data).lowerAgeAt(0.1) <= trueAge ? 1 : 0;
    }
    // Three standard deviations of a count with a chance of 0.95.
    EXPECT_NEAR(held, 0.95 * trials, 13);
}

TEST(Fit, TheBandAndTheBoundAreOneCurve)
{
    const WeibullFit fit(onCurve(2, 15, 0, 60));
    const DeferralLimit limit = deferralLimit(fit, 0.05, 2);
    EXPECT_NEAR(fit.bandAt(limit.limitAgeLower).second, 0.16, 1e-6);
    EXPECT_THAT(limit.proposedMdt, Near(limit.limitAgeLower - 2));
    EXPECT_EQ(deferralLimit(fit, 0.05, 9).proposedMdt, 0);
    EXPECT_THAT(refusalOf([&] { deferralLimit(fit, 0.4, 2); }), Says("never reaches"));
}

TEST(Fit, SaysWhyItProposesNothing)
{
    const QList<std::pair<std::vector<Observation>, QString>> cases{
        {{}, "no test records"},
        {{{1, 9, 0}, {2, 9, 0}}, "no failures"},
        {{{1, 9, 9}, {2, 9, 9}}, "no survivors"},
        {{{1, 9, 2}, {1, 9, 3}}, "one age only"},
        {{{1, 9, 3}, {2, 9, 1}}, "does not rise"},
        {{{1, 10, 1}, {2, 20, 2}}, "does not rise"},
        {{{1, 9, 0}, {2, 9, 9}}, "how steep"},
        {{{1, 9, 0}, {2, 9, 1}}, "how steep"}};
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&] { static_cast<void>(WeibullFit(each.first)); }), Says(each.second));
    }
}

TEST(Fit, ThePolynomialTrendIsTheLeastSquaresParabola)
{
    const std::vector<Observation> parabola{{1, 100, 2}, {2, 200, 10}, {3, 100, 10}, {5, 50, 13}};
    EXPECT_THAT(polynomialTrend(parabola, 4), Near(0.17));
}

TEST(TestRecords, AreReadAsPeopleSaveThem)
{
    const std::vector<Observation> wanted{{1.5, 20, 1}, {3, 1, 1}};
    EXPECT_EQ(read("age,tested,failed\n1.5,20,1\n3,1,1"), wanted);
    EXPECT_EQ(
        read("Pr\xfc"
             "fungen\r\n\r\n;Failed;Age (years);Number tested\r\n;1;1,5;20\r\n;1;3;1\r\nTotal;2;;21\r\n"),
        wanted);
    EXPECT_EQ(read("Age\tResult\n3\tFAIL\n1.5\tfail\n" + QByteArray("1.5\tPass\n").repeated(19)), wanted);
    EXPECT_THAT(readTestRecords("Age in months,tested,failed\n1,2,1").unitYears, Near(1.0 / 12));
}

TEST(TestRecords, TakeTheirAgesFromDates)
{
    const std::vector<Observation> wanted{{1, 1, 0}, {2, 1, 1}};
    EXPECT_EQ(
        read("tag,previous test,test "
             "date,result\nA,2021-01-13,2022-01-13,pass\nB,01/03/2021,01/03/2023,fail\nC,,13/01/2020,pass"),
        wanted);
    EXPECT_EQ(read("tag,date,result\nA,2024-01-01,fail\nA,01.01.2021,pass\nA,2022-01-01,pass"), wanted);
    EXPECT_EQ(read("since,date,result\n1 Mar 2021,01-Mar-2022,Pass.\n\"March 1, 2021\",２０２３-03-01,fail"),
              wanted);
    EXPECT_THAT(readTestRecords("tag,date,result\nA,2024-01-01,fail").warnings.join(u' '), Says("left out"));
}

TEST(TestRecords, TakeTheirUnitFromARowUnderTheHeadings)
{
    const RecordsFile file = readTestRecords("age,tested,failed\nmonths,items,items\n6,5,0");
    EXPECT_THAT(file.unitYears, Near(1.0 / 12));
    EXPECT_EQ(file.records.size(), 1);
}

TEST(TestRecords, AreRefusedWithTheRowAndTheCause)
{
    const QList<std::pair<QByteArray, QString>> cases{
        {"age,tested,failed\n1,5,0\n2,5,6", "row 3: More failed (6) than were tested (5)"},
        {"age,tested,failed\n1,5,", "row 2: The number failed is missing"},
        {"age,tested,failed\n-1,5,0", "negative"},
        {"age,tested,failed\n\"1,000\",5,0", "ambiguous"},
        {"age,tested,failed\n1,5,20,1", "more cells"},
        {"age,result\n1,maybe", "maybe"},
        {"since,date,result\n01/02/2020,03/04/2021,pass", "ambiguous"},
        {"since,date,result\n2021-01-01,2020-01-01,pass", "not after"},
        {"1,2,3", "No row has all the headings"}};
    for (const auto& each : cases) {
        EXPECT_THAT(refusalOf([&] { read(each.first); }), Says(each.second));
    }
}

} // namespace lopa::test
