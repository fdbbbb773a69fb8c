#include "core/bypass/test_log.h"
#include "core/schedule/due_dates.h"
#include "core/sif/sif_design.h"
#include "core/sif/votes.h"
#include "core/standing/standing.h"
#include "tests/support/sifs.h"

namespace lopa::test {
namespace {

Study twoValves(const QString& more)
{
    return protectedBy(wholeSif("'vote': '1oo2', 'beta': 0.1, 'lambda_du': 2e-6"), 0.2, 1e-3, more);
}

Impairment channelOf(const Moment& now, const char* length, ChannelOut how = ChannelOut::Removed)
{
    Impairment request = now.bypassOf("S", "2027-03-01T08:00", length);
    limitToChannel(now.study, request, "valve", how);
    return request;
}

} // namespace

TEST(ChannelOut, LeavesTheLesserVoteOrNothing)
{
    const auto left = [](const QString& subsystem, ChannelOut how) -> QString {
        const Safeguard sif = sifOf("{'beta': 0.1, " + subsystem + "}");
        const auto rest = withChannelOut(sif, sif.design[0], how);
        return rest ? QString("%1 %2 %3")
                          .arg(rest->design[0].vote.text())
                          .arg(rest->design[0].betaFactor.value_or(0))
                          .arg(ratesOf(rest->design[0], 0).du)
                    : QString("out");
    };
    EXPECT_EQ(left("'vote': '2oo3', 'lambda_du': 1e-6", ChannelOut::Removed), "2oo2 0 1e-06");
    EXPECT_EQ(left("'vote': '2oo3', 'lambda_du': 1e-6, 'beta_factor': 1.5", ChannelOut::Tripped),
              "1oo2 1.5 1e-06");
    EXPECT_EQ(left("'vote': '2oo4', 'lambda_du': 1e-6, 'beta_factor': 0.6", ChannelOut::Removed),
              "2oo3 1.5 1e-06");
    EXPECT_EQ(left("'vote': '1oo3', 'lambda_du': 1e-6, 'beta_factor': 0.5", ChannelOut::Removed),
              "1oo2 1 1e-06");
    EXPECT_EQ(left("'vote': '1oo2', 'channels': [[{'lambda_du': 1e-6}], [{'lambda_du': 5e-6}]]",
                   ChannelOut::Removed),
              "1oo1 0 5e-06");
    EXPECT_EQ(left("'vote': '2oo2', 'lambda_du': 1e-6", ChannelOut::Removed), "out");
    EXPECT_EQ(left("'vote': '1oo2', 'pfd': 1e-4", ChannelOut::Removed), "out");
}

TEST(ChannelOut, IsJudgedByTheDegradedDesignWithinTheLimitsOfTheWhole)
{
    const Moment now{twoValves({})};
    const Judgement judgement = judge(now.situation(), channelOf(now, "2"));
    const double degraded = 2e-6 * 4380 + evaluate(named<Safeguard>(now.study, "S").design[0], 1)->pfd + 1e-5;
    EXPECT_THAT(judgement.scenarios[0].gapDuring, Near(200 * degraded));
    EXPECT_EQ(judgement.scenarios[0].remaining, "S with a channel out");
    EXPECT_EQ(judgement.limit.days, now.bypass("S").limit.days);
    EXPECT_THAT(judgement.cautions.join(u' '), Says("Valve votes 1oo1"));
    EXPECT_THAT(grounds(judge(now.situation(), channelOf(now, "30 days"))), testing::Contains("over-most"));
    EXPECT_THAT(refusalOf([&] { channelOf(now, "2", ChannelOut::Tripped); }), Says("trips the process"));
}

TEST(ChannelOut, InForceItShowsInTheGapNowAndASecondTakesTheRest)
{
    const QString bypass =
        "'rules': {'bypasses_per_window': 5}, 'impairments': [{'kind': 'bypass', 'tag': 'S', 'start': "
        "'2027-03-01T07:00', 'end': '2027-03-01T12:00', 'subsystem': '%1', 'channel_out': 'removed'}]";
    const auto standing = [](const Moment& at) {
        return standingOf(at.situation(), named<Scenario>(at.study, "1"));
    };
    const Moment now{twoValves(bypass.arg("Valve")), at("2027-03-01T08:00")};
    EXPECT_EQ(standing(now).text(), "Met by design; gap 1.8 now: S has a channel out");
    const Judgement second = judge(now.situation(), channelOf(now, "2"));
    EXPECT_THAT(second.scenarios[0].gapDuring, Near(200.0));
    EXPECT_THAT(grounds(second), testing::Contains("other-impairment"));
    EXPECT_THAT(standing({twoValves(bypass.arg("Renamed")), now.now}).gapNow, Near(200.0));
}

TEST(PartialTest, FallsDueByItselfAndMovesOnlyItsOwnDate)
{
    const Moment now{
        protectedBy(wholeSif("'lambda_du': 1e-6, 'partial_interval_years': 0.25, 'partial_coverage': 0.6"),
                    0.1, 1e-3),
        at("2027-04-05")};
    const Id sif = named<Safeguard>(now.study, "S").id;
    const auto due = [sif](const Moment& then) {
        return testDueOf(then.study, then.findings.plant(), then.study.get<Safeguard>(sif));
    };
    EXPECT_EQ(due(now).due, QDate(2027, 4, 1));
    EXPECT_THAT(now.findings.of(sif).value(0).message, Says("S (Valve, partial test) was due on 2027-04-01"));
    const auto logged = [sif](const Moment& before, TestKind kind, TestResult result,
                              const QString& subsystem = {}) {
        LoggedTest test;
        test.safeguard = sif;
        test.date = before.now.date();
        test.kind = kind;
        test.result = result;
        test.subsystem = subsystem;
        test.correctiveAction = "Repair";
        return before.after([&](Draft& draft) { logTest(draft, test, before.now); });
    };
    const Moment stroked = logged(now, TestKind::PartialTest, TestResult::Pass);
    EXPECT_EQ(due(stroked).due, QDate(2027, 7, 5));
    EXPECT_EQ(stroked.study.get<Safeguard>(sif).lastTested, QDate(2027, 1, 1));
    EXPECT_EQ(stroked.study.list(Table::Populations).size(), 0);
    EXPECT_EQ(due(logged(now, TestKind::ProofTest, TestResult::Pass)).due, QDate(2027, 7, 5));
    EXPECT_TRUE(logged(now, TestKind::PartialTest, TestResult::Fail).findings.plant().isOut(sif));
    EXPECT_TRUE(
        logged(logged(now, TestKind::ProofTest, TestResult::Fail), TestKind::PartialTest, TestResult::Pass)
            .findings.plant()
            .isOut(sif));
    EXPECT_THAT(refusalOf([&] { logged(now, TestKind::PartialTest, TestResult::Pass, "Sensors"); }),
                Says("no partial test"));
}

TEST(PartialTest, PuttingItOffIsWeighedAgainstTheRequirement)
{
    const Moment now{protectedBy(
        wholeSif("'lambda_du': 3e-6, 'partial_interval_years': 0.25, 'partial_coverage': 0.6"), 0.125, 1e-3)};
    EXPECT_THAT(grounds(now.defer("S", "2027-04-10")), testing::Not(testing::Contains("over-requirement")));
    EXPECT_THAT(grounds(now.defer("S", "2027-07-01")), testing::Contains("over-requirement"));
}

TEST(PartialTest, GetsItsShareOfTheMdtAndStandsForNoProofTest)
{
    const Study study = protectedBy(
        wholeSif("'lambda_du': 1e-7, 'partial_interval_years': 0.25, 'partial_last_tested': '2027-01-01'"),
        0.1, 1e-3);
    const Moment now{edited(study, [&](Draft& draft) {
        auto& sif = draft.edit<Safeguard>(named<Safeguard>(study, "S").id);
        sif.mdtDays = {60};
        sif.lastTested = {};
    })};
    EXPECT_EQ(now.defer("S", "2027-04-05").limit.days, 15);
    EXPECT_THAT(grounds(now.defer("S", "2027-04-05")), testing::ElementsAre("no-due-date"));
}

} // namespace lopa::test
